import fs from 'node:fs'
import path from 'node:path'

export function readIfPresent(file: string): string | undefined {
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined
}

export function writeFiles(files: Map<string, string | Buffer>): void {
  for (const [file, contents] of files) {
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, contents)
  }
}

/** Returns a function that puts these files back as they are now. What did not exist goes, its new folder included. */
export function remember(files: string[]): () => void {
  const present = new Map(files.filter(fs.existsSync).map((file) => [file, fs.readFileSync(file)]))
  const absent = [...files, ...files.map((file) => path.dirname(file))].filter((entry) => !fs.existsSync(entry))
  return () => {
    for (const entry of absent) fs.rmSync(entry, { recursive: true, force: true })
    writeFiles(present)
  }
}

/** `folder`, then each one above it. */
export function upFrom(folder: string): string[] {
  const parent = path.dirname(folder)
  return parent === folder ? [folder] : [folder, ...upFrom(parent)]
}
