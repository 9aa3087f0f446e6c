// Writes the request for each SFC block: `App.vue.scss?vue&type=style…!=!block-loader!App.vue?vue&type=style…`.
// The name before `!=!` is what the user's rules see, so they apply by `lang` and none of them has to be copied.
import path from 'node:path'
import { isBlank, isHtml, type Sfc, type SfcBlock } from '../compiler/sfc/descriptor'
import { hasScriptModule, isScriptGenerated } from '../compiler/sfc/script/compile'
import { preparingLoaders, resolveSources } from './block-sources'
import type { Context } from './context'
import { BLOCK_LOADER } from './paths'
import { formatQuery, isCssModule, type BlockQuery } from './query'
import { chainRequest, escapedResourcePath, matchedAs, withoutQuery } from './requests'
import { settingOf } from './template'

export interface BlockRequest {
  /** Missing for the script of a file that has `v-bind()` in its CSS and no `<script>`. */
  block: SfcBlock | undefined
  query: BlockQuery
  /** The request itself. */
  text: string
  /** Its text is in the `.vue` file, and not behind `src`. */
  isOwn: boolean
  /** Whether the block can do without a module of its own, as far as the user's rules are concerned. */
  isUnclaimed(): boolean
}

export interface BlockRequests {
  template: BlockRequest | undefined
  script: BlockRequest | undefined
  styles: BlockRequest[]
  customBlocks: BlockRequest[]
}

export type FileFacts = Pick<BlockQuery, 'id' | 'prod' | 'shadow'>

/** A file, perhaps with a query, and the loaders that it goes through before its block is picked out. */
interface Origin {
  resource: string
  preparers: string[]
  isOwn: boolean
}

export const hasScopedStyle = (sfc: Sfc): boolean => sfc.styles.some((style) => style.scoped && !isBlank(style))

const DEFAULT_LANG = { script: 'js', style: 'css', template: undefined, custom: undefined }

/** A template in any other kind of file is HTML, unless `lang` says otherwise. */
const TEMPLATE_EXTENSIONS = new Set(['pug', 'jade'])

function langOfFile(type: BlockQuery['type'], file: string): string | undefined {
  const extension = path.extname(file).slice(1)
  return extension && (type !== 'template' || TEMPLATE_EXTENSIONS.has(extension)) ? extension : undefined
}

/** The extension by which rules find the block. No rule is for `.custom`; rules find those by their query. */
function suffixOf(context: Context, query: BlockQuery): string {
  if (query.type === 'template' && isHtml(query.lang)) return '.js'
  const suffix = `.${(query.lang ?? 'custom').replace(/[^\w.+-]/g, '_')}`
  // The bundler's own CSS support tells a module by its name.
  return isCssModule(query) && context._compiler?.options?.experiments?.css === true ? `.module${suffix}` : suffix
}

function createRequest(context: Context, block: SfcBlock | undefined, given: BlockQuery, origin: Origin): BlockRequest {
  const { type } = given
  const file = withoutQuery(origin.resource)
  // A `src` that names another `.vue` file stands for the same block of that file.
  const external = !origin.isOwn && !file.endsWith('.vue')
  const lang = given.lang ?? (external ? langOfFile(type, file) : undefined) ?? DEFAULT_LANG[type]
  const query = { ...given, lang, external }
  const queryText = formatQuery(query, origin.resource.slice(file.length))
  const suffix = suffixOf(context, query)
  const name = external && file.endsWith(suffix) ? file : file + suffix
  const options = type === 'script' || type === 'template' ? context.loaders[context.loaderIndex].query : ''
  const chain = chainRequest(context, [BLOCK_LOADER + options, ...origin.preparers], file, queryText)
  const needsNoLoader = type === 'script' && name === file
  return {
    block,
    query,
    text: needsNoLoader ? chainRequest(context, [], file, queryText) : matchedAs(context, name, queryText, chain),
    isOwn: origin.isOwn,
    isUnclaimed: () => context.orielPlugin?.noRuleAppliesTo(context, name, queryText) === true,
  }
}

export async function requestBlocks(context: Context, sfc: Sfc, facts: FileFacts): Promise<BlockRequests> {
  const { id, prod, shadow } = facts
  const { template, styles, customBlocks } = sfc
  // A generated script imports its `src` itself.
  const plainScript = isScriptGenerated(sfc) ? null : sfc.script
  const sources = await resolveSources(context, sfc, [template ?? [], plainScript ?? [], styles, customBlocks].flat())
  const resource = escapedResourcePath(context) + context.resourceQuery
  const own: Origin = { resource, preparers: await preparingLoaders(context, sfc), isOwn: true }

  /** Undefined if the block's `src` was not found. */
  function request(block: SfcBlock | undefined, query: Omit<BlockQuery, 'attrs'>): BlockRequest | undefined {
    const complete = { attrs: block?.attrs ?? {}, lang: block?.lang, ...query }
    const hasSource = block?.src !== undefined && (query.type !== 'script' || block === plainScript)
    if (!hasSource) return createRequest(context, block, complete, own)
    const source = sources.get(block)
    return source
      ? createRequest(context, block, complete, { resource: source, preparers: [], isOwn: false })
      : undefined
  }

  function requestTemplate(block: SfcBlock): BlockRequest | undefined {
    const lang = isHtml(block.lang) ? undefined : block.lang
    const setting = lang || block.src ? settingOf(context, sfc) : undefined
    return request(block, { type: 'template', id, prod, scoped: hasScopedStyle(sfc), setting, lang })
  }

  function requestStyle(block: SfcBlock, index: number): BlockRequest | undefined {
    // Without an id, components that name one file share its module.
    const isShared = block.src !== undefined && !block.scoped
    const query = { index, id: isShared ? undefined : id, prod, shadow, scoped: block.scoped }
    return isBlank(block) ? undefined : request(block, { type: 'style', ...query })
  }

  function requestCustomBlock(block: SfcBlock, index: number): BlockRequest | undefined {
    const issuerPath = block.src === undefined ? undefined : context.resourcePath
    return request(block, { type: 'custom', index, blockType: block.type, issuerPath })
  }

  const script = sfc.scriptSetup ?? sfc.script ?? undefined
  return {
    template: template ? requestTemplate(template) : undefined,
    script: hasScriptModule(sfc) ? request(script, { type: 'script', id, prod }) : undefined,
    styles: styles.flatMap((block, index) => requestStyle(block, index) ?? []),
    customBlocks: customBlocks.flatMap((block, index) => requestCustomBlock(block, index) ?? []),
  }
}
