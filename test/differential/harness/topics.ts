import fs from 'node:fs'
import path from 'node:path'
import type { Scenarios } from './scenario'

export const SCENARIO_FOLDER = path.join(__dirname, '../scenarios')

/** The scenarios of each file in a folder, by the file's name. */
export function topics(folder = SCENARIO_FOLDER): Record<string, Scenarios> {
  const names = fs.readdirSync(folder).map((file) => path.basename(file, '.ts'))
  return Object.fromEntries(names.map((name) => [name, require(path.join(folder, name)).default]))
}
