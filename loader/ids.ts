import { createHash } from 'node:crypto'
import path from 'node:path'

export function shortHash(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 8)
}

/** A file's path from the project's root, spelled the same on every system. */
export function projectPath(root: string, file: string): string {
  return path.relative(root, file).replaceAll('\\', '/').normalize()
}

/** Names a file in every checkout of a project, and in its builds for the browser and the server alike. */
export function fileId(root: string, file: string, salt = ''): string {
  return shortHash(`${projectPath(root, file)}\n${salt}`)
}
