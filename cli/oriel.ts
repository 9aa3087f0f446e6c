#!/usr/bin/env node
import path from 'node:path'
import { migrate } from './migrate'
import { readManifest } from './project'
import { Refusal } from './refusal'

const HELP = `Usage: oriel migrate [--dry-run]

Switches a Vue 2 project's build tools to Oriel. Run it in the project's folder, after
installing Oriel under the name vue:

  npm install vue@<Oriel's tarball or git URL>
  npx oriel migrate

It puts stand-ins for vue-loader, vue-template-compiler and their like in .oriel/, points
package.json at them and installs, with npm, Yarn or pnpm. It touches no source file. If
the install fails, the project is left as it was.

Options:
  --dry-run      Print what would change, and change nothing
  -h, --help     Print this text
  -v, --version  Print Oriel's version`

function run(args: string[]): void {
  const has = (...names: string[]): boolean => names.some((name) => args.includes(name))
  if (!args.length || has('--help', '-h', 'help')) return console.log(HELP)
  if (has('--version', '-v')) return console.log(readManifest(path.resolve(__dirname, '../..')).version)

  const unknown = args.find((arg) => arg !== 'migrate' && arg !== '--dry-run')
  if (unknown !== undefined)
    throw new Refusal(`Unknown ${unknown.startsWith('-') ? 'option' : 'command'} ${unknown}.\n\n${HELP}`)
  if (!has('migrate')) throw new Refusal(`A command is missing.\n\n${HELP}`)
  migrate(process.cwd(), { dryRun: has('--dry-run') })
}

try {
  run(process.argv.slice(2))
} catch (error) {
  if (!(error instanceof Refusal)) throw error
  console.error(error.message)
  process.exitCode = 1
}
