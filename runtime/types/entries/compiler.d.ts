// `oriel/compiler`. The names are those that users of vue-template-compiler import.
import { Dictionary } from '../helpers'
import { VNode } from '../vnode'

/** Offsets into the template. */
export interface Range {
  start?: number
  end?: number
}

export interface ASTAttr extends Range {
  name: string
  value: string
}

export interface ASTDirective extends ASTAttr {
  rawName: string
  arg: string | null
  modifiers?: Dictionary<boolean>
}

export interface ASTIfCondition {
  /** Undefined for `v-else`. */
  exp: string | undefined
  block: ASTElement
}

/** Modules and directives may read and add any further field. */
export interface ASTElement extends Range, Dictionary {
  type: 1
  tag: string
  parent: ASTElement | undefined
  children: ASTNode[]
  /** The attributes as written. */
  attrsList: ASTAttr[]
  attrsMap: Dictionary<string>
  /** From here on, values are JavaScript. */
  attrs?: ASTAttr[]
  props?: ASTAttr[]
  directives?: ASTDirective[]
  ifConditions?: ASTIfCondition[]
  scopedSlots?: Dictionary<ASTElement>
  static?: boolean
  staticRoot?: boolean
}

export interface ASTText extends Range {
  type: 3
  text: string
  isComment?: boolean
  static?: boolean
}

export interface ASTExpression extends Omit<ASTText, 'type' | 'isComment'> {
  type: 2
  expression: string
  tokens: (string | { '@binding': string })[]
}

export type ASTNode = ASTElement | ASTExpression | ASTText

export interface ModuleOptions {
  preTransformNode?(element: ASTElement, options: Dictionary): ASTElement | undefined | void
  transformNode?(element: ASTElement, options: Dictionary): ASTElement | undefined | void
  postTransformNode?(element: ASTElement, options: Dictionary): void
  /** More vnode data, as `name:value,`. */
  genData?(element: ASTElement): string | undefined
  transformCode?(element: ASTElement, code: string): string
  staticKeys?: string[]
}

/** Returns true if the directive is needed at run time too. */
export type DirectiveFunction = (
  element: ASTElement,
  directive: ASTDirective,
  warn: (message: string) => void,
) => boolean | void

export interface CompilerOptions {
  whitespace?: 'condense' | 'preserve'
  preserveWhitespace?: boolean
  delimiters?: [string, string]
  comments?: boolean
  optimize?: boolean
  modules?: ModuleOptions[]
  directives?: Dictionary<DirectiveFunction>
  /** Gives errors and tips as objects with a range, in place of strings. */
  outputSourceRange?: boolean
  /** Compiles runs of plain elements to blocks. The result then runs only on Oriel. */
  blocks?: boolean
}

export interface ErrorWithRange extends Required<Range> {
  msg: string
}

export interface CompiledResult<Message = string> {
  render: string
  staticRenderFns: string[]
  ast: ASTElement | undefined
  errors: Message[]
  tips: Message[]
}

export interface CompiledResultFunctions {
  render(): VNode
  staticRenderFns: (() => VNode)[]
}

interface Compile {
  (template: string, options: CompilerOptions & { outputSourceRange: true }): CompiledResult<ErrorWithRange>
  (template: string, options?: CompilerOptions): CompiledResult
}

type CompileToFunctions = (template: string, options?: CompilerOptions) => CompiledResultFunctions

export const compile: Compile
export const compileToFunctions: CompileToFunctions
export const ssrCompile: Compile
export const ssrCompileToFunctions: CompileToFunctions

export function generateCodeFrame(source: string, start?: number, end?: number): string

export interface SourceMap {
  version: number
  sources: string[]
  sourcesContent?: (string | null)[]
  names: string[]
  mappings: string
}

export interface SFCBlock extends Required<Range> {
  type: string
  attrs: Dictionary<string | true>
  content: string
  src?: string
  lang?: string
  setup?: string | true
  module?: string | true
  scoped?: true
  map?: SourceMap
}

export interface SFCDescriptor {
  filename: string
  source: string
  errors: (string | ErrorWithRange)[]
  script: SFCBlock | null
  scriptSetup: SFCBlock | null
  template: SFCBlock | null
  styles: SFCBlock[]
  customBlocks: SFCBlock[]
  /** The expressions of `v-bind()` in the styles. */
  cssVars: string[]
}

export interface ParseComponentOptions {
  filename?: string
  /** Puts blank text before each block but the template, to keep its lines (`true`, `'line'`) or offsets (`'space'`). */
  pad?: boolean | 'line' | 'space'
  deindent?: boolean
  outputSourceRange?: boolean
}

export function parseComponent(source: string, options?: ParseComponentOptions): SFCDescriptor

export {}
