// Reads from each package manager's lockfile which packages come from a registry, under their real names.

export interface Locked {
  name: string
  version: string
}

/** A package, or one major version of it. */
export interface Selection {
  name: string
  onlyMajor?: number
}

export const isAmong = (selections: Selection[], { name, version }: Locked): boolean =>
  selections.some((one) => one.name === name && (!one.onlyMajor || one.onlyMajor === majorOf(version)))

export const majorOf = (versionOrRange: string): number => Number(/^[\s<=>^v~]*(\d+)/.exec(versionOrRange)?.[1])

interface NpmLockfile {
  packages?: Record<string, { name?: string; version?: string; resolved?: string }>
}

function locatedInNpmLockfile({ packages = {} }: NpmLockfile): (Locked & { location: string })[] {
  return Object.entries(packages).flatMap(([location, { name, version, resolved }]) => {
    const installedAs = location.split('node_modules/').slice(1).at(-1)
    const isFromRegistry = !resolved || resolved.includes('/-/')
    return installedAs && version && isFromRegistry ? [{ name: name ?? installedAs, version, location }] : []
  })
}

export const readNpmLockfile = (text: string): Locked[] => locatedInNpmLockfile(JSON.parse(text))

export function removeFromNpmLockfile(text: string, isRemoved: (entry: Locked) => boolean): string {
  const lockfile: NpmLockfile = JSON.parse(text)
  const folders = locatedInNpmLockfile(lockfile)
    .filter(isRemoved)
    .map(({ location }) => `${location}/`)
  if (!folders.length) return text
  const kept = Object.entries(lockfile.packages!).filter(
    ([location]) => !folders.some((folder) => `${location}/`.startsWith(folder)),
  )
  // npm keeps the indentation and the line ends that it finds.
  const [, newline = '\n', indent] = /(\r?\n)([\t ]+)/.exec(text) ?? []
  return `${JSON.stringify({ ...lockfile, packages: Object.fromEntries(kept) }, null, indent)}\n`.replaceAll(
    '\n',
    newline,
  )
}

/** Yarn 1 gives each package's address, and later versions its `resolution`. */
export function readYarnLockfile(text: string): Locked[] {
  return text.split(/\n(?=\S)/).flatMap((entry) => {
    const version = /^ {2}version:? "?([^\s"]+)/m.exec(entry)?.[1]
    const address = /^ {2}resolved "([^\s"]+)/m.exec(entry)?.[1]
    const name = address ? nameInAddress(address) : /^ {2}resolution: "(@?[^\s"@]+)@npm:/m.exec(entry)?.[1]
    return name && version ? [{ name, version }] : []
  })
}

/** A registry keeps a tarball at `…/@scope/name/-/name-1.0.0.tgz`. */
function nameInAddress(address: string): string | undefined {
  if (!address.includes('/-/')) return undefined
  const [scope, name] = address.replace(/%2f/gi, '/').split('/-/').at(-2)!.split('/').slice(-2)
  return scope.startsWith('@') ? `${scope}/${name}` : name
}

export function readPnpmLockfile(text: string): Locked[] {
  return [...text.matchAll(/^ {2}'?\/?(@?[\w.-][\w./-]*)@(\d[\w.+-]*)/gm)].map(([, name, version]) => ({
    name,
    version,
  }))
}
