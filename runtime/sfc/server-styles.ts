// Collects the styles that one server request uses, on that request's context.
import { partsOf, type StyleExport } from './style-list'

type Styles = Record<string, { ids: string[]; css: string; media: string }>

export interface RequestContext {
  _registeredComponents?: Set<string>
  _styles?: Styles
  _renderStyles?: (styles: Styles) => string
  nonce?: string
}

/** The bundle renderer sets this while it evaluates a bundle. */
declare const __VUE_SSR_CONTEXT__: RequestContext | undefined

export function ambientContext(): RequestContext | undefined {
  return typeof __VUE_SSR_CONTEXT__ === 'undefined' ? undefined : __VUE_SSR_CONTEXT__
}

function attribute(name: string, value: string | undefined): string {
  return value ? ` ${name}="${String(value).replace(/&/g, '&amp;').replace(/"/g, '&quot;')}"` : ''
}

function renderStyles(styles: Styles, nonce?: string): string {
  const tags = Object.values(styles).map(({ ids, css, media }) => {
    const attributes =
      attribute('data-vue-ssr-id', ids.join(' ')) + attribute('media', media) + attribute('nonce', nonce)
    return `<style${attributes}>${css.replace(/<\/(?=style)/gi, '<\\/')}</style>`
  })
  return tags.join('')
}

function stylesOf(context: RequestContext): Styles {
  if (!Object.hasOwn(context, 'styles')) {
    const get = (): string => renderStyles(context._styles!, context.nonce)
    Object.defineProperty(context, 'styles', { get, enumerable: true, configurable: true })
    context._renderStyles = renderStyles
  }
  return (context._styles ||= {})
}

export function addStyles(id: string, exported: StyleExport, context = ambientContext()): void {
  if (!context) return
  const styles = stylesOf(context)
  for (const { key, ssrId, css, media } of partsOf(id, exported)) {
    const ids = Object.hasOwn(styles, key) ? styles[key].ids : []
    // The entry is replaced, not changed: requests share the entries that were added when the bundle was evaluated.
    if (!ids.includes(ssrId)) styles[key] = { ids: [...ids, ssrId], css, media }
  }
}
