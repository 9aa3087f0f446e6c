import { Dictionary, OneOrMany } from './helpers'
import { Vue } from './vue'

/** `Vue.config` */
export interface VueConfiguration {
  // Errors and warnings
  errorHandler(error: Error, vm: Vue, info: string): void
  warnHandler(message: string, vm: Vue, trace: string): void
  silent: boolean
  productionTip: boolean

  // Tools
  devtools: boolean
  performance: boolean
  /** Set to false, updates happen at once instead of on the next tick. */
  async: boolean

  // The language of options and templates
  optionMergeStrategies: Dictionary
  ignoredElements: (RegExp | string)[]
  keyCodes: Dictionary<OneOrMany<number>>
}
