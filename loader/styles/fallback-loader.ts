// The last step for a style that no rule is for.
import { unmapped } from '../../compiler/component/output'
import { noRuleFor, ruleToAdd } from '../parts/missing-rule'
import { languageOf, originOf, reportAtTag } from '../parts/origin'
import { isCssModule, parseQuery, type PartQuery } from '../requests/query'
import { respond, type Context } from '../shared/context'
import { injectStyles } from './injection'
import { plainCssModule } from './plain-css'

export function fallbackLoader(this: Context, css: string): void {
  respond(this, unmapped(styleModule(this, css, parseQuery(this.resourceQuery)!)))
}

function styleModule(context: Context, css: string, query: PartQuery): string {
  const lang = languageOf(context, query) ?? 'css'
  if (lang === 'css' && !isCssModule(query))
    return injectStyles(context, { source: plainCssModule(context, query, css), isText: true }, {})
  const message =
    lang === 'css'
      ? '<style module> takes css-loader, and no webpack rule matches .css files.'
      : noRuleFor('style', lang)
  reportAtTag(context, originOf(context, query), message, ruleToAdd('style', lang))
  return 'export default {}'
}
