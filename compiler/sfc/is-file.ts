import { statSync } from 'node:fs'

/** False also for a path that cannot be one, such as a path through a file. */
export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false
  } catch {
    return false
  }
}
