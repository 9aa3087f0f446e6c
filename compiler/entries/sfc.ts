// vue/compiler-sfc
export { generateCodeFrame } from '../expressions/portable'
export { parseComponent } from '../sfc/parse-component'
export { parse } from '../sfc/public/parse'
export { compileScript, rewriteDefault } from '../sfc/public/script'
export { compileStyle, compileStyleAsync } from '../sfc/public/style'
export { compileTemplate } from '../sfc/public/template'
