// What differs between npm, Yarn and pnpm.
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { readIfPresent } from './files'
import {
  type Locked,
  majorOf,
  readNpmLockfile,
  readPnpmLockfile,
  readYarnLockfile,
  removeFromNpmLockfile,
} from './lockfiles'
import { inManifest, inPnpmWorkspace, type OverrideStore } from './overrides'

export interface PackageManager {
  name: string
  lockfiles: string[]
  readLockfile(text: string): Locked[]
  overrides(root: string): OverrideStore
  /** Whether an override may name a range (`vue@2`), and take a dependency's spec from the root (`$vue`). */
  hasSelectors: boolean
  /**
   * npm checks an override's `file:` path from the root, but fetches it from the package that is overridden. So it must
   * never have to: the root depends on the tarball too, and this takes the copies that would hide it out of the lockfile.
   */
  unlock?(text: string, isReplaced: (entry: Locked) => boolean): string
  /** An install that may change the lockfile, also where CI is set. */
  install: string
  add: string
  exec: string
}

function pnpmOverrides(root: string): OverrideStore {
  if (/^overrides:/m.test(readIfPresent(path.join(root, inPnpmWorkspace.file)) ?? '')) return inPnpmWorkspace
  // From version 11, pnpm takes no settings from package.json.
  const { stdout } = spawnSync('pnpm --version', { cwd: root, shell: true, encoding: 'utf8' })
  return majorOf(stdout) >= 11 ? inPnpmWorkspace : inManifest('pnpm', 'overrides')
}

export const NPM: PackageManager = {
  name: 'npm',
  lockfiles: ['npm-shrinkwrap.json', 'package-lock.json'],
  readLockfile: readNpmLockfile,
  overrides: () => inManifest('overrides'),
  hasSelectors: true,
  unlock: removeFromNpmLockfile,
  install: 'npm install',
  add: 'npm install',
  exec: 'npx',
}

export const PACKAGE_MANAGERS: PackageManager[] = [
  NPM,
  {
    name: 'yarn',
    lockfiles: ['yarn.lock'],
    readLockfile: readYarnLockfile,
    overrides: () => inManifest('resolutions'),
    hasSelectors: false,
    install: 'yarn install',
    add: 'yarn add',
    exec: 'yarn',
  },
  {
    name: 'pnpm',
    lockfiles: ['pnpm-lock.yaml'],
    readLockfile: readPnpmLockfile,
    overrides: pnpmOverrides,
    hasSelectors: true,
    install: 'pnpm install --no-frozen-lockfile',
    add: 'pnpm add',
    exec: 'pnpm exec',
  },
]

/** Installs with the manager's own output on the terminal, and says whether that worked. */
export function install(manager: PackageManager, root: string): boolean {
  // Yarn 1 knows no flag for this, and Yarn 2 and later refuse to touch the lockfile in CI without it.
  const env = { ...process.env, YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' }
  return spawnSync(manager.install, { cwd: root, env, shell: true, stdio: 'inherit' }).status === 0
}
