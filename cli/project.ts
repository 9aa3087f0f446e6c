// Finds the project that the command was run in, and reads what the migration needs to know of it.
import fs from 'node:fs'
import path from 'node:path'
import { readIfPresent, upFrom } from './files'
import type { Locked } from './lockfiles'
import { parseJson } from './overrides'
import { NPM, PACKAGE_MANAGERS, type PackageManager } from './package-managers'
import { Refusal } from './refusal'

export const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'optionalDependencies'] as const

export interface Manifest extends Partial<Record<(typeof DEPENDENCY_FIELDS)[number], Record<string, string>>> {
  name?: string
  version?: string
  packageManager?: string
  workspaces?: unknown
  scripts?: Record<string, string>
  peerDependencies?: Record<string, string>
}

export interface Project {
  /** The package that uses Vue. */
  folder: string
  /** Where the lockfile and the overrides are: the same folder, or the root of its workspace. */
  root: string
  manager: PackageManager
  lockfile: string
}

export const manifestFile = (folder: string): string => path.join(folder, 'package.json')

export function readManifest(folder: string): Manifest {
  const file = manifestFile(folder)
  try {
    return parseJson(fs.readFileSync(file, 'utf8')) as Manifest
  } catch (error) {
    throw new Refusal(`${file} cannot be read: ${(error as Error).message}`)
  }
}

export const dependenciesOf = (manifest: Manifest): Map<string, string> =>
  new Map(DEPENDENCY_FIELDS.flatMap((field) => Object.entries(manifest[field] ?? {})))

/** The manifest of a package as the project's code would find it. */
export function readInstalled({ folder }: Project, name: string): Manifest | undefined {
  // Read as a file, since a package's `exports` may hide it. Only Yarn's Plug'n'Play has no node_modules.
  const location = upFrom(folder)
    .map((above) => path.join(above, 'node_modules', name))
    .find(hasManifest)
  if (location) return readManifest(location)
  try {
    return readManifest(path.dirname(require.resolve(`${name}/package.json`, { paths: [folder] })))
  } catch {
    return undefined
  }
}

/** Undefined in a project that keeps no lockfile. */
export function readLocked({ manager, lockfile }: Project): Locked[] | undefined {
  const text = readIfPresent(lockfile)
  try {
    return text === undefined ? undefined : manager.readLockfile(text)
  } catch (error) {
    throw new Refusal(`${lockfile} cannot be read: ${(error as Error).message}`)
  }
}

const hasManifest = (folder: string): boolean => fs.existsSync(manifestFile(folder))

const isWorkspaceRoot = (folder: string): boolean =>
  fs.existsSync(path.join(folder, 'pnpm-workspace.yaml')) ||
  (hasManifest(folder) && Boolean(readManifest(folder).workspaces))

/** The newest comes first: it was written by the install of Oriel, just before. */
function lockfilesIn(folder: string): { manager: PackageManager; lockfile: string }[] {
  const written = (file: string): number => fs.statSync(file).mtimeMs
  return PACKAGE_MANAGERS.flatMap((manager) =>
    manager.lockfiles.map((name) => ({ manager, lockfile: path.join(folder, name) })),
  )
    .filter(({ lockfile }) => fs.existsSync(lockfile))
    .sort((one, other) => written(other.lockfile) - written(one.lockfile))
}

export function findProject(start: string): Project {
  const folder = upFrom(start).find(hasManifest)
  if (!folder) throw new Refusal(`There is no package.json in ${start} or above it. Run this in your project's folder.`)
  const root = lockfilesIn(folder).length ? folder : (upFrom(folder).find(isWorkspaceRoot) ?? folder)

  const declared = PACKAGE_MANAGERS.find(({ name }) => readManifest(root).packageManager?.startsWith(`${name}@`))
  const found = lockfilesIn(root).find(({ manager }) => !declared || manager === declared)
  const manager = found?.manager ?? declared ?? NPM
  return { folder, root, manager, lockfile: found?.lockfile ?? path.join(root, manager.lockfiles.at(-1)!) }
}
