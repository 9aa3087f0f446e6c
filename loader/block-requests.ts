// Writes the request for each SFC block: `App.vue.scss?vue&type=style…!=!block-loader!App.vue?vue&type=style…`.
// The name before `!=!` is what the user's rules see, so they apply by `lang` and none of them has to be copied.
import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { decodeSource } from '../compiler/sfc/decode'
import { isBlank, isHtml, scriptLang, type Sfc, type SfcBlock } from '../compiler/sfc/descriptor'
import { hasScriptModule, isScriptGenerated } from '../compiler/sfc/script/compile'
import type { Context } from './context'
import { BLOCK_LOADER } from './paths'
import { formatQuery, type BlockQuery } from './query'
import { errorAtTag, report } from './report'
import { chainRequest, escapedResourcePath, matchedAs, requestsOf, withoutQuery } from './requests'
import { settingOf } from './template'

export interface BlockRequest {
  block: SfcBlock | undefined
  query: BlockQuery
  /** Whether the block can do without a module of its own, as far as the user's rules are concerned. */
  isUnclaimed(): boolean
  text(): string
}

export interface BlockRequests {
  template: BlockRequest | undefined
  script: BlockRequest | undefined
  styles: BlockRequest[]
  customBlocks: BlockRequest[]
}

export type FileFacts = Pick<BlockQuery, 'id' | 'prod' | 'shadow'>

/**
 * The loaders that prepare the file, such as one that turns Markdown into a component, must do so for each block too.
 * If they changed nothing they are checkers, and those should see each file once.
 */
async function preparingLoaders(context: Context, sfc: Sfc): Promise<string[]> {
  const earlier = context.loaders.slice(context.loaderIndex + 1)
  if (earlier.length === 0) return []
  const files = context.fs ?? fs
  const saved = await promisify<string, Buffer>(files.readFile.bind(files) as never)(context.resourcePath).catch(
    () => '',
  )
  if (decodeSource(saved) === sfc.source) return []
  return requestsOf(earlier.filter((loader) => !/lint-loader[\\/]/.test(loader.path)))
}

/** The absolute requests of the files that `src` attributes name. One that is missing is reported, and left out. */
async function resolveSources(context: Context, sfc: Sfc, blocks: SfcBlock[]): Promise<Map<SfcBlock, string>> {
  const resolve = (request: string): Promise<string | false | undefined> =>
    new Promise((settle) => context.resolve(context.context, request, (_error, file) => settle(file)))
  const files = new Map<SfcBlock, string>()
  for (const block of blocks) {
    if (block.src === undefined) continue
    const file = (await resolve(block.src.replace(/^~/, ''))) || (await resolve(`./${block.src}`))
    if (file) files.set(block, file)
    else report(context, sfc.source, [missingSource(block)])
  }
  return files
}

const missingSource = (block: SfcBlock): ReturnType<typeof errorAtTag> =>
  errorAtTag(
    block,
    `The file "${block.src}" was not found.`,
    'Correct the src attribute. It is resolved like an import in this file.',
  )

const DEFAULT_LANG = { script: 'js', style: 'css', template: undefined, custom: undefined }

/** The extension by which rules find the block. No rule is for `.custom`; rules find those by their query. */
function suffixOf({ type, lang }: BlockQuery): string {
  if (type === 'template' && isHtml(lang)) return 'js'
  return (lang ?? 'custom').replace(/[^\w.+-]/g, '_')
}

/** A template in any file but these is HTML, unless `lang` says otherwise. */
const TEMPLATE_EXTENSIONS = new Set(['pug', 'jade'])

function langOfFile(type: BlockQuery['type'], file: string): string | undefined {
  const extension = path.extname(file).slice(1)
  return type !== 'template' || TEMPLATE_EXTENSIONS.has(extension) ? extension || DEFAULT_LANG[type] : undefined
}

export async function requestBlocks(
  context: Context,
  sfc: Sfc,
  { id, prod, shadow }: FileFacts,
): Promise<BlockRequests> {
  const script = isScriptGenerated(sfc) ? undefined : (sfc.script ?? undefined)
  const everyBlock = [sfc.template ?? [], script ?? [], sfc.styles, sfc.customBlocks].flat()
  const sources = await resolveSources(context, sfc, everyBlock)
  const preparers = await preparingLoaders(context, sfc)
  const options = context.loaders[context.loaderIndex].query

  function request(block: SfcBlock | undefined, given: BlockQuery, source = block && sources.get(block)): BlockRequest {
    const file = source ? withoutQuery(source) : escapedResourcePath(context)
    const lang = given.lang ?? (source ? langOfFile(given.type, file) : DEFAULT_LANG[given.type])
    const query = { ...given, lang, external: Boolean(source) }
    const queryText = formatQuery(query, source ? source.slice(file.length) : context.resourceQuery)
    const suffix = `.${suffixOf(query)}`
    const name = source && file.endsWith(suffix) ? file : file + suffix
    const selector = query.type === 'script' || query.type === 'template' ? BLOCK_LOADER + options : BLOCK_LOADER
    return {
      block,
      query,
      isUnclaimed: () => context.orielPlugin?.noRuleAppliesTo(context, name, queryText) === true,
      text() {
        // A script in a file of its own is the very module that an import of that file gives.
        if (query.type === 'script' && source && name === file)
          return chainRequest(context, [], file, source.slice(file.length))
        return matchedAs(
          context,
          name,
          queryText,
          chainRequest(context, [selector, ...(source ? [] : preparers)], file, queryText),
        )
      },
    }
  }

  const isFound = (block: SfcBlock | undefined): boolean => block?.src === undefined || sources.has(block)
  const attrsOf = ({ attrs, lang }: SfcBlock): Pick<BlockQuery, 'attrs' | 'lang'> => ({ attrs, lang })

  function requestTemplate(block: SfcBlock): BlockRequest {
    const lang = isHtml(block.lang) ? undefined : block.lang
    const setting = lang || block.src ? settingOf(context, sfc) : undefined
    return request(block, {
      type: 'template',
      id,
      prod,
      scoped: hasScopedStyle(sfc),
      setting,
      attrs: block.attrs,
      lang,
    })
  }

  const scriptAttrs = (sfc.scriptSetup ?? sfc.script)?.attrs ?? {}
  return {
    template: sfc.template && isFound(sfc.template) ? requestTemplate(sfc.template) : undefined,
    script:
      hasScriptModule(sfc) && isFound(script)
        ? request(script, { type: 'script', id, prod, attrs: scriptAttrs, lang: scriptLang(sfc) })
        : undefined,
    styles: sfc.styles.flatMap((block, index) =>
      isBlank(block) || !isFound(block)
        ? []
        : request(block, { type: 'style', index, id, prod, shadow, scoped: block.scoped, ...attrsOf(block) }),
    ),
    customBlocks: sfc.customBlocks.flatMap((block, index) => {
      const issuerPath = block.src === undefined ? undefined : context.resourcePath
      return isFound(block)
        ? request(block, { type: 'custom', index, blockType: block.type, issuerPath, ...attrsOf(block) })
        : []
    }),
  }
}

export const hasScopedStyle = (sfc: Sfc): boolean => sfc.styles.some((style) => style.scoped && !isBlank(style))
