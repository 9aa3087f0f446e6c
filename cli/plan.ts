// Works out what the migration changes, without changing anything.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { Changes } from './changes'
import { readIfPresent } from './files'
import { removeFromJson, setInJson } from './json-text'
import { type Locked, majorOf, type Selection } from './lockfiles'
import type { OverrideStore } from './overrides'
import { DEPENDENCY_FIELDS, dependenciesOf, manifestFile, type Project, readLocked, readManifest } from './project'
import { hashedName, packStandIn, STAND_IN_FOLDER, STAND_INS, type StandIn } from './stand-ins'

/** Only vue-loader 15 used it. Oriel has hot reload built in. */
export const DROPPED = 'vue-hot-reload-api'

/** Where a package comes from, as the package.json in `folder` spells it. */
type Source = (folder: string) => string

export class Plan {
  readonly changes: Changes
  /** The packages that may no longer come from a registry once it is carried out. */
  readonly replaced: Selection[] = []

  private readonly store: OverrideStore
  private readonly locked: Locked[] | undefined
  private readonly folders: string[]

  constructor(private readonly project: Project) {
    this.changes = new Changes(project.root)
    this.store = project.manager.overrides(project.root)
    this.locked = readLocked(project)
    this.folders = [...new Set([project.folder, project.root])]

    this.pointAtOriel()
    for (const standIn of STAND_INS) this.pointAtStandIn(standIn)
    this.forEachDependency(DROPPED, (file, field) =>
      this.changes.edit(file, `${field}: ${DROPPED} removed`, (text) => removeFromJson(text, [field, DROPPED])),
    )
  }

  /** Makes Oriel the only Vue 2 in the project, and installable from a clone of it. */
  private pointAtOriel(): void {
    const { folder, root, manager } = this.project
    const declared = dependenciesOf(readManifest(folder)).get('vue')!
    const local = /^(?:file:|(?=\.{0,2}\/))(.+\.(?:tgz|tar\.gz))$/.exec(declared)
    const tarball = local && path.resolve(folder, local[1])
    const kept = tarball && this.keepWithProject(tarball)
    const source: Source = kept ? fromFile(kept) : () => declared
    const needsOverride = this.majorsOf('vue').includes(2) || this.overrideKeys('vue', 2).length > 0

    if (kept !== tarball || needsOverride) this.setDependency('vue', source, 2)
    if (!needsOverride || this.isOutOfReach({ name: 'vue', onlyMajor: 2 })) return
    if (manager.unlock) this.addToRoot('vue', source)
    // A reference stays right when the next Oriel is installed.
    const canRefer = manager.hasSelectors && (folder === root || manager.unlock)
    this.override({ name: 'vue', onlyMajor: 2 }, canRefer ? '$vue' : source(root))
  }

  private keepWithProject(tarball: string): string {
    if (!fs.existsSync(tarball) || comesWithClone(tarball, this.project.root)) return tarball
    const contents = fs.readFileSync(tarball)
    const copy = { file: hashedName('oriel', contents), contents }
    return this.changes.addTarball(copy, 'Oriel, copied so that a clone can install it')
  }

  private pointAtStandIn(standIn: StandIn): void {
    const { name, aliases = [], onlyMajor } = standIn
    if (this.isOutOfReach(standIn)) return
    for (const usedName of [name, ...aliases].filter((candidate) => this.isUsed(standIn, candidate))) {
      const source = fromFile(this.changes.addTarball(packStandIn(standIn), `stands in for ${name}`))
      this.setDependency(usedName, source, onlyMajor)
      if (this.project.manager.unlock) this.addToRoot(usedName, source)
      this.override({ name: usedName, onlyMajor }, source(this.project.root))
    }
  }

  /** npm reaches a tarball only through the root's dependency of that name, which a later major may hold. */
  private isOutOfReach({ name, onlyMajor = Infinity }: Selection): boolean {
    return Boolean(this.project.manager.unlock) && majorOf(this.rootSpec(name) ?? '') > onlyMajor
  }

  /** Whether the project holds the package under `usedName`, or an earlier stand-in for it. */
  private isUsed({ name, onlyMajor }: StandIn, usedName: string): boolean {
    const overrides = this.overrideKeys(usedName, onlyMajor).map((key) => String(this.readOverride(key)))
    if (overrides.some((spec) => spec.includes(STAND_IN_FOLDER))) return true
    if (onlyMajor) return this.majorsOf(name).includes(onlyMajor)
    // Without a lockfile there is no telling, and a spare stand-in does no harm.
    if (!this.locked || this.folders.some((folder) => dependenciesOf(readManifest(folder)).has(usedName))) return true
    return usedName === name ? this.majorsOf(name).length > 0 : readIfPresent(this.project.lockfile)!.includes(usedName)
  }

  private override(target: Selection, spec: string): void {
    const { name, onlyMajor } = target
    const mustSelect = onlyMajor && (!this.locked || this.majorsOf(name).some((major) => major !== onlyMajor))
    if (mustSelect && !this.project.manager.hasSelectors) return
    this.replaced.push(target)

    const [key = mustSelect ? `${name}@${onlyMajor}` : name] = this.overrideKeys(name, onlyMajor)
    const previous = this.readOverride(key)
    if (previous === spec) return
    const file = path.join(this.project.root, this.store.file)
    this.changes.edit(file, describe(this.store.label, key, previous, spec), (text) => this.store.set(text, key, spec))
  }

  private setDependency(name: string, source: Source, onlyMajor?: number): void {
    this.forEachDependency(name, (file, field, previous) => {
      const spec = source(path.dirname(file))
      if (previous === spec || (onlyMajor && majorOf(previous) > onlyMajor)) return
      this.changes.edit(file, describe(field, name, previous, spec), (text) => setInJson(text, [field, name], spec))
    })
  }

  private addToRoot(name: string, source: Source): void {
    if (this.rootSpec(name) !== undefined) return
    const spec = source(this.project.root)
    this.changes.edit(manifestFile(this.project.root), describe('devDependencies', name, undefined, spec), (text) =>
      setInJson(text, ['devDependencies', name], spec),
    )
  }

  private forEachDependency(name: string, visit: (file: string, field: string, spec: string) => void): void {
    for (const folder of this.folders) {
      const manifest = readManifest(folder)
      for (const field of DEPENDENCY_FIELDS) {
        const spec = manifest[field]?.[name]
        if (spec !== undefined) visit(manifestFile(folder), field, spec)
      }
    }
  }

  private rootSpec(name: string): string | undefined {
    return dependenciesOf(readManifest(this.project.root)).get(name)
  }

  private readOverride(key: string): unknown {
    return this.store.get(readIfPresent(path.join(this.project.root, this.store.file)) ?? '', key)
  }

  /** The keys under which the project overrides a package already. */
  private overrideKeys(name: string, major?: number): string[] {
    return (major ? [`${name}@${major}`, name] : [name]).filter((key) => this.readOverride(key) !== undefined)
  }

  private majorsOf(name: string): number[] {
    return (this.locked ?? []).filter((entry) => entry.name === name).map(({ version }) => majorOf(version))
  }
}

function describe(field: string, name: string, previous: unknown, spec: string): string {
  const was =
    previous === undefined ? '' : ` (was ${typeof previous === 'string' ? previous : JSON.stringify(previous)})`
  return `${field}: ${name} -> ${spec}${was}`
}

function fromFile(tarball: string): Source {
  return (folder) => `file:${path.relative(folder, tarball).split(path.sep).join('/')}`
}

function comesWithClone(file: string, root: string): boolean {
  // Git answers 0 for an ignored file, 1 for another in the repository, and fails for the rest.
  const { status } = spawnSync('git', ['check-ignore', '--quiet', file], { cwd: root })
  return status === 1 || (status !== 0 && file.startsWith(root + path.sep))
}
