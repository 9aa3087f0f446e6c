// Reads from each package manager's lockfile which packages come from a registry, under their real names.

export interface Locked {
  name: string
  version: string
}

export const majorOf = (versionOrRange: string): number => Number(/^[\s<=>^v~]*(\d+)/.exec(versionOrRange)?.[1])

interface NpmLockfile {
  packages?: Record<string, { name?: string; version?: string; resolved?: string }>
}

export function readNpmLockfile(text: string): Locked[] {
  const { packages = {} } = JSON.parse(text) as NpmLockfile
  return Object.entries(packages).flatMap(([location, { name, version, resolved }]) => {
    const installedAs = location.split('node_modules/').slice(1).at(-1)
    const isFromRegistry = !resolved || resolved.includes('/-/')
    return installedAs && version && isFromRegistry ? [{ name: name ?? installedAs, version }] : []
  })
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
  return [...text.matchAll(/^ {2}'?\/?(@?[\w.-][\w./-]*)@(\d[\w.+-]*)/gm)].map(([, name, version]) => ({ name, version }))
}
