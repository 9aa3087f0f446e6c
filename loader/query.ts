// The query of a request for one SFC block: `?vue&type=style&index=0&id=7ba5bd90&scoped=true&lang=scss`.
// Users' rules and other tools match on it, so its names and their order are those of vue-loader 15.

export type BlockType = 'template' | 'script' | 'style' | 'custom'

export interface BlockQuery {
  type: BlockType
  /** Among the file's styles, or its custom blocks. */
  index?: number
  /** A custom block's tag. */
  blockType?: string
  /** The scope id, without `data-v-`. */
  id?: string
  prod?: boolean
  scoped?: boolean
  /** The style waits for a shadow root. */
  shadow?: boolean
  /** The resource is the file that a `src` attribute names. */
  external?: boolean
  /** For an external custom block: the `.vue` file. */
  issuerPath?: string
  /** For an external template: what it needs to know of the `.vue` file, as JSON. */
  setting?: string
  /** The block's other attributes. */
  attrs: Record<string, string | true>
  lang?: string
}

export const BLOCK_QUERY = /^\?vue&type=/

const FLAGS = ['prod', 'shadow', 'external'] as const
const TEXTS = ['blockType', 'id', 'issuerPath', 'setting'] as const
const RESERVED = new Set<string>(['vue', 'type', 'index', 'scoped', 'lang', 'src', ...FLAGS, ...TEXTS])

// Every reader of queries understands `%20`; not all of them understand `+`.
const encode = (text: string): string => new URLSearchParams([['', text]]).toString().slice(1).replaceAll('+', '%20')

/** `inherited` is the query that the `.vue` file itself was imported with. */
export function formatQuery(query: BlockQuery, inherited = ''): string {
  const parts = [`?vue&type=${query.type}`]
  if (query.index !== undefined) parts.push(`index=${query.index}`)
  for (const name of TEXTS) if (query[name] !== undefined) parts.push(`${name}=${encode(query[name])}`)
  for (const name of FLAGS) if (query[name]) parts.push(name)
  if (query.scoped) parts.push('scoped=true')
  for (const [name, value] of Object.entries(query.attrs)) {
    if (!RESERVED.has(name)) parts.push(`${encode(name)}=${encode(String(value))}`)
  }
  if (query.lang !== undefined) parts.push(`lang=${encode(query.lang)}`)
  if (inherited) parts.push(inherited.slice(1))
  return parts.join('&')
}

export function parseQuery(text: string): BlockQuery | undefined {
  if (!BLOCK_QUERY.test(text)) return undefined
  const params = new URLSearchParams(text)
  const query: BlockQuery = Object.assign(Object.create(null), {
    type: params.get('type'),
    index: Number(params.get('index')),
    scoped: params.has('scoped'),
    attrs: Object.assign(Object.create(null), Object.fromEntries([...params].filter(([name]) => !RESERVED.has(name)))),
    lang: params.get('lang') ?? undefined,
  })
  for (const name of TEXTS) query[name] = params.get(name) ?? undefined
  for (const name of FLAGS) query[name] = params.get(name) === ''
  return query
}

export const isCssModule = (query: BlockQuery): boolean =>
  query.type === 'style' && Object.hasOwn(query.attrs, 'module')
