// `oriel/compiler`, in place of vue-template-compiler.
export { compile, compileToFunctions, generateCodeFrame } from '../expressions/portable'
export { ssrCompile, ssrCompileToFunctions } from '../server/functions'
export { parseComponent } from '../sfc/parse-component'
