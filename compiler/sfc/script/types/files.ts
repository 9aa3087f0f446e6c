// Finds and reads the files that types are imported from, as TypeScript would, and lists them for the watcher.
import { readFileSync, realpathSync } from 'node:fs'
import { dirname, isAbsolute, join, resolve } from 'node:path'
import { decodeSource } from '../../decode'
import { isFile } from '../../is-file'
import { fillPattern, parseConfig, type Json } from './config'

/** The bundler's own resolution, for its aliases. The result may lack an extension. */
export type ResolveImport = (request: string, fromFile: string) => string | undefined

const EXTENSIONS = ['.ts', '.tsx', '.d.ts', '/index.ts', '/index.tsx', '/index.d.ts', '.vue']
const TYPED_FILE = /\.(?:[cm]?ts|tsx|vue)$/

/** The compiler options that matter here. */
interface PathSettings {
  baseUrl?: string
  paths?: { patterns: Json; folder: string }
}

export class TypeFiles {
  readonly found = new Set<string>()
  /** Files whose creation would make an import resolve that now does not. */
  readonly missing = new Set<string>()
  private readonly texts = new Map<string, string | undefined>()
  private readonly resolved = new Map<string, string | undefined>()
  private tried: string[] = []

  constructor(private readonly resolveImport: ResolveImport | undefined) {}

  read(file: string): string | undefined {
    if (!this.texts.has(file)) {
      this.texts.set(file, isFile(file) ? decodeSource(readFileSync(file)) : undefined)
      if (this.texts.get(file) !== undefined) this.found.add(file)
    }
    return this.texts.get(file)
  }

  resolve(request: string, fromFile: string): string | undefined {
    const folder = dirname(resolve(fromFile))
    const key = `${folder}\0${request}`
    if (this.resolved.has(key)) return this.resolved.get(key)
    this.tried = []
    const file =
      request.startsWith('.') || isAbsolute(request)
        ? this.complete(resolve(folder, request))
        : (this.throughConfig(request, folder) ??
          this.complete(this.resolveImport?.(request, fromFile)) ??
          this.inPackage(request, folder))
    if (file === undefined) for (const candidate of this.tried) this.missing.add(candidate)
    this.resolved.set(key, file)
    return file
  }

  /** TypeScript lets an import name the JavaScript file that its source will become. */
  private complete(path: string | undefined): string | undefined {
    if (path === undefined) return undefined
    const [, stem = path, format = ''] = /^(.*)\.([cm]?)jsx?$/s.exec(path) ?? []
    const endings = format ? [`.${format}ts`, `.d.${format}ts`, '.d.ts'] : EXTENSIONS
    const candidates = [...(TYPED_FILE.test(path) ? [path] : []), ...endings.map((ending) => join(stem + ending))]
    this.tried.push(...candidates)
    return candidates.find(isFile)
  }

  private firstOf(paths: string[]): string | undefined {
    return paths.map((path) => this.complete(path)).find((file) => file !== undefined)
  }

  private readJson(file: string): Json {
    return parseConfig(this.read(file) ?? '{}')
  }

  private throughConfig(request: string, folder: string): string | undefined {
    const config = ancestorsOf(folder)
      .map((ancestor) => join(ancestor, 'tsconfig.json'))
      .find(isFile)
    if (config === undefined) return undefined
    // A project's root config may hold nothing but references to those that do the work.
    const references = Object.values<Json>(this.readJson(config).references ?? []).map((entry) =>
      resolve(dirname(config), String(entry?.path)),
    )
    const configs = [config, ...references.map((path) => (isFile(path) ? path : join(path, 'tsconfig.json')))]
    return this.firstOf(
      configs.flatMap((file) => {
        const { baseUrl, paths } = this.pathSettings(file, new Set())
        const targets = paths
          ? fillPattern(paths.patterns, request).map((target) => resolve(baseUrl ?? paths.folder, target))
          : []
        return baseUrl === undefined ? targets : [...targets, resolve(baseUrl, request)]
      }),
    )
  }

  private pathSettings(file: string, visited: Set<string>): PathSettings {
    const settings: PathSettings = Object.create(null)
    if (visited.has(file)) return settings
    visited.add(file)
    const folder = dirname(file)
    const config = this.readJson(file)
    for (const base of [config.extends ?? []].flat().map(String)) {
      const places =
        base.startsWith('.') || isAbsolute(base)
          ? [resolve(folder, base)]
          : ancestorsOf(folder).map((ancestor) => join(ancestor, 'node_modules', base))
      const baseFile = places.flatMap((place) => [place, `${place}.json`, join(place, 'tsconfig.json')]).find(isFile)
      if (baseFile) Object.assign(settings, this.pathSettings(baseFile, visited))
    }
    const { baseUrl, paths } = config.compilerOptions ?? Object.create(null)
    if (typeof baseUrl === 'string') settings.baseUrl = resolve(folder, baseUrl)
    if (paths) settings.paths = { patterns: paths, folder }
    return settings
  }

  private inPackage(request: string, folder: string): string | undefined {
    const segments = request.split('/')
    const name = segments.splice(0, request.startsWith('@') ? 2 : 1).join('/')
    const names = [name, `@types/${name.replace('@', '').replace('/', '__')}`]
    for (const home of ancestorsOf(folder).flatMap((ancestor) =>
      names.map((each) => join(ancestor, 'node_modules', each)),
    )) {
      if (!isFile(join(home, 'package.json'))) continue
      const { exports, types, typings, main } = this.readJson(join(home, 'package.json'))
      const subpath = ['.', ...segments].join('/')
      const hasSubpaths = Object.keys(exports ?? {}).some((key) => key.startsWith('.'))
      const targets = [
        ...fillPattern(hasSubpaths ? exports : { '.': exports }, subpath),
        ...(subpath === '.' ? [types, typings, main] : []),
        subpath,
      ]
      const file = this.firstOf(
        targets.filter((target) => typeof target === 'string').map((target) => join(home, target)),
      )
      // A linked package finds its own dependencies from where it really is.
      if (file) return realpathSync(file)
    }
    return undefined
  }
}

function ancestorsOf(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestorsOf(dirname(folder))]
}
