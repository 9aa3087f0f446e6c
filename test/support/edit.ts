import fs from 'node:fs'
import { setTimeout as pause } from 'node:timers/promises'

/** The watchers of Vite and webpack 4 drop a change that comes within 50 ms of the last one to that file. */
const QUIET_TIME = 100

type Save = (file: string, text: string) => void | Promise<void>

/** Saves as some editors do, so that nothing reads half a file. */
export const saveByRename: Save = (file, text) => {
  fs.writeFileSync(`${file}.tmp`, text)
  fs.renameSync(`${file}.tmp`, file)
}

/** Saves in place as on a busy machine: a watcher sees the file emptied, and drops the change that fills it. */
export const saveSlowly: Save = async (file, text) => {
  fs.truncateSync(file)
  await pause(25)
  fs.appendFileSync(file, text)
}

/** Edits a file that a dev server is watching. */
export async function editFile(
  file: string,
  from: string | RegExp,
  to: string,
  save: Save = fs.writeFileSync,
): Promise<void> {
  await pause(Math.max(0, fs.statSync(file).mtimeMs + QUIET_TIME - Date.now()))
  const text = fs.readFileSync(file, 'utf8')
  expect(text).toMatch(from)
  await save(
    file,
    text.replace(from, () => to),
  )
}
