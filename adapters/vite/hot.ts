// Hot reload. When a `.vue` file is saved, it is compiled at once, and only the modules whose content changed are sent.
// The component's own module then runs again for two reasons, which runtime/hot must be able to tell apart:
// - The file was edited. Unless its script changed, the instances only render again.
// - Something that it imports was edited. The count of the file's own edits is then the same, and instances are made anew.
import type { HotApi } from '../../compiler/component/bundler'
import { isOwnHtml } from '../../compiler/component/foreign-template'
import { shortHash } from '../../compiler/component/ids'
import { STYLE_SHEET } from '../../compiler/component/plan'
import { quote } from '../../compiler/template/parse/quote'
import { templateFacts } from '../../compiler/component/template'
import type { CompiledScript } from '../../compiler/sfc/script/compile'
import type { HotUpdate, ModuleNode } from './bundler'
import { slashed } from './paths'
import type { Component } from './project'
import { isOpaque, parseRequest } from './requests'

/** For each module of a file, a text that changes when the module does. The keys are `MAIN` and those of `keyOf`. */
type Contents = Map<string, string>

const MAIN = 'main'
const keyOf = ({ type, index = 0 }: { type: string; index?: number }): string => `${type} ${index}`

interface Served {
  /** What browsers have been sent. */
  sent: Contents
  latest: Contents
  edits: number
  /** The files that its script took types from. */
  typeFiles: string[]
}

function contentsOf({ plan }: Component, script: CompiledScript | undefined, fingerprint: string): Contents {
  const { sfc, template, styles, customBlocks } = plan
  const isInPlace = template && isOwnHtml(template)
  const html = template && JSON.stringify([template.block!.content, templateFacts(sfc), plan.isScoped])
  return new Map([
    [MAIN, JSON.stringify([fingerprint, isInPlace && html])],
    [keyOf({ type: 'template' }), html ?? ''],
    [keyOf({ type: 'script' }), script?.code ?? ''],
    ...[...styles, ...customBlocks].map(({ block, index }) => [keyOf({ ...block!, index }), block!.content] as const),
  ])
}

/** Vite hands over the new module, and leaves the old one's imports as they were. */
function acceptPart(request: string, binding: string, action: string, siblings: string[]): string {
  const update = siblings.includes(binding)
    ? `__latest.${binding} = module; const { ${siblings.join(', ')} } = __latest;`
    : `const ${binding} = module;`
  const start = binding === siblings[0] ? `var __latest = { ${siblings.join(', ')} }; ` : ''
  return `${start}import.meta.hot.accept(${quote(request)}, (module) => { if (module) { ${update} ${action} } });`
}

/** A save empties the file first. The watcher may report that, and then drops the change that follows so closely. */
async function untilWritten(update: HotUpdate): Promise<void> {
  try {
    await update.read()
  } catch {
    // The file is gone by now, which the watcher reports next.
  }
}

export class HotReload {
  private readonly served = new Map<string, Served>()

  apiFor(component: Component, script: CompiledScript | undefined, requests: string[]): HotApi {
    const { file, plan } = component
    const lasting = [script?.code, requests, plan.customBlocks.map(({ block }) => block!.content)]
    const fingerprint = shortHash(JSON.stringify(lasting))
    const latest = contentsOf(component, script, fingerprint)
    const { sent = latest, edits = 0 } = this.served.get(file) ?? {}
    this.served.set(file, { sent, latest, edits, typeFiles: script?.dependencies.map(slashed) ?? [] })
    return {
      condition: 'import.meta.hot',
      moduleId: quote(plan.id),
      acceptSelf: `import.meta.hot.accept(); var __data = import.meta.hot.data;
  __data.renewals = (__data.renewals || 0) + (__data.edits === ${edits}); __data.edits = ${edits};`,
      fingerprint: [`fingerprint: "${fingerprint}" + __data.renewals`],
      acceptPart,
    }
  }

  async modulesToUpdate(update: HotUpdate): Promise<ModuleNode[]> {
    const typeUsers = this.usersOfTypes(update)
    if (update.modules.length > 0 || typeUsers.length > 0) await untilWritten(update)
    const modules = update.modules.flatMap(withoutDeadEnds)
    const main = modules.find(({ id }) => id === update.file) ?? modules.find(({ id }) => id && isMain(id))
    const changed = main && this.served.has(update.file) ? await this.compare(main, modules, update) : modules
    return [...changed, ...typeUsers]
  }

  private async compare(main: ModuleNode, modules: ModuleNode[], update: HotUpdate): Promise<ModuleNode[]> {
    // Through the server, since other plugins may prepare the file. The browser's own request will show any error.
    const isSound = await update.server.transformRequest(main.url).then(Boolean, () => false)
    const served = this.served.get(update.file)!
    const { sent, latest } = served
    const hasChanged = (key: string): boolean => sent.get(key) !== latest.get(key)
    const isMainChanged = !isSound || hasChanged(MAIN)
    served.sent = isSound ? latest : new Map(sent).set(MAIN, '')
    if (isMainChanged) served.edits++

    const imported = [...main.importedModules].filter(({ id }) => id && parseRequest(id))
    const changed = [...new Set([...modules, ...imported])].filter((module) => {
      const part = parseRequest(module.id ?? '')
      if (!part) return module !== main || isMainChanged
      if (part.src && !imported.includes(module)) return true
      const isInUse = imported.includes(module) || module.id!.includes('direct')
      return isSound && isInUse && hasChanged(keyOf(part))
    })
    // Tailwind's style sheets depend on the class names in a template, whichever module that is in.
    const sheets = [...main.importers].filter(({ id }) => id && STYLE_SHEET.test(id))
    return hasChanged(keyOf({ type: 'template' })) ? [...changed, ...sheets] : changed
  }

  /** Vite would reuse their code if they also import a value from the file. */
  private usersOfTypes({ file, server }: HotUpdate): ModuleNode[] {
    return [...this.served]
      .filter(([, { typeFiles }]) => typeFiles.includes(file))
      .flatMap(([user]) => [...(server.moduleGraph.getModulesByFile(user) ?? [])])
      .filter(({ id, importers }) => id && importers.size > 0 && parseRequest(id)?.type === 'script')
  }
}

/** A part whose block is gone, or is now asked for under another name. No importer accepts its updates. */
const isLeftBehind = ({ id, importers }: ModuleNode): boolean => importers.size === 0 && !!parseRequest(id ?? '')

/** Vite reloads the page for a change that leads to such a part, also by way of a file that the part has read. */
function withoutDeadEnds(module: ModuleNode): ModuleNode[] {
  if (isLeftBehind(module) && parseRequest(module.id!)!.src) return []
  const importers = [...module.importers]
  const isOnlyRead =
    importers.some(isLeftBehind) && importers.every(({ id }) => parseRequest(id ?? '')?.type === 'template')
  return isOnlyRead ? importers.filter((importer) => !isLeftBehind(importer)) : [module]
}

const isMain = (id: string): boolean => !isOpaque(id) && !parseRequest(id)
