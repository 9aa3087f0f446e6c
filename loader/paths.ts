// Where the package's files are. This code runs from dist/loader.
import path from 'node:path'

export const PACKAGE_ROOT = path.resolve(__dirname, '..', '..')

const loaderFile = (name: string): string => path.join(__dirname, `${name}.js`)

export const COMPONENT_LOADER = loaderFile('index')
export const BLANK_MAP_LOADER = loaderFile('blank-map')
export const BLOCK_LOADER = loaderFile('block')
export const ROUTE_LOADER = loaderFile('route')
export const SCOPE_LOADER = loaderFile('scope')
export const STYLE_LOADER = loaderFile('style')
export const TEMPLATE_LOADER = loaderFile('template')

/** The request for a file of runtime/sfc. It goes through `vue`, whichever name the package is installed under. */
export const helperRequest = (name: 'component' | 'styles' | 'hot' | 'hot-styles' | 'server'): string =>
  `vue/dist/sfc/${name}.js`
