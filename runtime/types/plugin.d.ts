import { VueConstructor } from './vue'

export type PluginFunction<Options> = (vue: VueConstructor, options?: Options) => void

export interface PluginObject<Options> {
  [member: string]: any
  install: PluginFunction<Options>
}
