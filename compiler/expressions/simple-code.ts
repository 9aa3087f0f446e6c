// Reads the everyday part of JavaScript several times as fast as a full parser (the `compile` and build benchmarks):
// names, members, calls, literals, operators and assignments. It accepts nothing invalid; at anything else, valid or
// not, it gives up and leaves the code to Babel.
import type { CodeKind } from '../parse/session'
import type { Analysis, Reference } from './analysis'

const LITERALS = new Set(['true', 'false', 'null', 'this'])

/** Keywords, and names that strict code restricts. */
const SPECIAL_NAMES = new Set(
  (
    '__proto__ arguments async await break case catch class const continue debugger default delete do else enum eval ' +
    'export extends finally for function if implements import in instanceof interface let new package private ' +
    'protected public return static super switch throw try typeof var void while with yield'
  ).split(' '),
)

const NAME = /[a-z_$][\w$]*/iy
/** Most expressions are only this. */
const PATH = /^( *)([a-z_$][\w$]*)(?:\.[a-z_$][\w$]*)* *$/i
const NUMBER = /(?:0|[1-9]\d*)(?:\.\d+)?(?![\w$.])/y
const OPERATOR = /[=!]==?|[<>]=?|&&|\|\||\?\?|[-+*/%]/y
const ASSIGNMENT = /[-+*/]?=(?![=>])/y

/** Bounds the depth of this parser's recursion and of the expression's tree. */
const LONGEST_CODE = 400

// What reading an operand found.
const FAILED = 0
const VALUE = 1
const ASSIGNABLE = 2
type Outcome = typeof FAILED | typeof VALUE | typeof ASSIGNABLE

class Reader {
  readonly references: Reference[] = []
  private at = 0

  constructor(private readonly code: string) {}

  /** Skips white space and returns the next character, or '' at the end. */
  next(): string {
    const { code } = this
    for (; this.at < code.length; this.at++) {
      const character = code[this.at]
      if (character !== ' ' && character !== '\n' && character !== '\t' && character !== '\r') return character
    }
    return ''
  }

  eat(character: string): boolean {
    if (this.next() !== character) return false
    this.at++
    return true
  }

  private match(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.at)
    return pattern.test(this.code) ? this.code.slice(start, (this.at = pattern.lastIndex)) : ''
  }

  expression(): Outcome {
    let outcome = this.operand()
    while (outcome) {
      const character = this.next()
      if (!character || character === ')' || character === ',') return outcome
      if (outcome === ASSIGNABLE && this.match(ASSIGNMENT)) return this.expression() && VALUE
      if (this.match(OPERATOR))
        outcome = this.code[this.at] === character && '+-'.includes(character) ? FAILED : this.operand() && VALUE
      else if (!this.eat('?')) return outcome
      else return this.expression() && this.eat(':') && this.expression() ? VALUE : FAILED
    }
    return FAILED
  }

  /** Comma-separated expressions up to `closer`, which is '' for the end of the code. */
  list(closer: string): Outcome {
    while (this.next() !== closer) if (!this.expression() || (!this.eat(',') && this.next() !== closer)) return FAILED
    this.at++
    return VALUE
  }

  private operand(): Outcome {
    const character = this.next()
    if (character === '!' || (character === '-' && this.code[this.at + 1] !== '-')) {
      this.at++
      return this.operand() && VALUE
    }
    let outcome = this.primary(character)
    let isOptional = false
    while (outcome) {
      const { code } = this
      if (outcome === ASSIGNABLE && (code.startsWith('++', this.at) || code.startsWith('--', this.at))) {
        this.at += 2
        return VALUE
      }
      const step = this.next()
      if (step === '.' || (step === '?' && code[this.at + 1] === '.')) {
        isOptional ||= step === '?'
        this.at += step === '.' ? 1 : 2
        outcome = this.match(NAME) ? ASSIGNABLE : FAILED
      } else if (this.eat('[')) outcome = this.expression() && this.eat(']') ? ASSIGNABLE : FAILED
      else if (this.eat('(')) outcome = this.list(')')
      else break
      if (isOptional && outcome) outcome = VALUE
    }
    return outcome
  }

  private primary(character: string): Outcome {
    const start = this.at
    const name = this.match(NAME)
    if (name) return LITERALS.has(name) ? VALUE : this.reference(name, start, false)
    if (character === '"' || character === "'" || character === '`') return this.string(character)
    if (this.eat('(')) return this.expression() && this.eat(')') ? VALUE : FAILED
    if (this.eat('[')) return this.list(']')
    if (this.eat('{')) return this.object()
    return this.match(NUMBER) ? VALUE : FAILED
  }

  private reference(name: string, start: number, isShorthand: boolean): Outcome {
    if (SPECIAL_NAMES.has(name) || LITERALS.has(name)) return FAILED
    this.references.push({ name, start, isShorthand })
    return ASSIGNABLE
  }

  private string(quote: string): Outcome {
    const { code } = this
    for (this.at++; this.at < code.length;) {
      const character = code[this.at++]
      if (character === quote) return VALUE
      if (character === '\\' ? !`\\'"nrt`.includes(code[this.at++] ?? 'x') : character < ' ') return FAILED
      if (quote === '`' && character === '$' && code[this.at] === '{') {
        this.at++
        if (!this.expression() || !this.eat('}')) return FAILED
      }
    }
    return FAILED
  }

  private object(): Outcome {
    while (!this.eat('}')) {
      const character = this.next()
      const start = this.at
      const name = this.match(NAME)
      if (name && this.next() !== ':') {
        if (!this.reference(name, start, true)) return FAILED
      } else if (!((name || this.key(character)) && this.eat(':') && this.expression())) return FAILED
      if (!this.eat(',') && this.next() !== '}') return FAILED
    }
    return VALUE
  }

  private key(character: string): boolean {
    if (this.eat('[')) return !!this.expression() && this.eat(']')
    return !!(character === '"' || character === "'" ? this.string(character) : this.match(NUMBER))
  }

  statements(): Outcome {
    while (this.next()) {
      if (this.code.startsWith('return ', this.at)) this.at += 'return'.length
      else if (this.next() === '{') return FAILED
      if (!this.expression() || (!this.eat(';') && this.next())) return FAILED
    }
    return VALUE
  }
}

/** `item`, `item, index` and `{ row, index }`. */
function readParameters(code: string): string[] | undefined {
  const list = code.trim()
  const names = (list[0] === '{' && list.endsWith('}') ? list.slice(1, -1) : list).split(',').map((name) => name.trim())
  const isPlain = (name: string): boolean =>
    /^[a-z_$][\w$]*$/i.test(name) && !SPECIAL_NAMES.has(name) && !LITERALS.has(name)
  return !list ? [] : names.every(isPlain) && new Set(names).size === names.length ? names : undefined
}

/** Whether the code has a rule that this reader does not follow. */
function isSubtle(code: string, typescript: boolean): boolean {
  if (code.length > LONGEST_CODE || code.includes('__proto__')) return true
  return (code.includes('??') && /&&|\|\|/.test(code)) || (typescript && code.includes('<') && code.includes('>'))
}

/** Undefined if the code is not simple. */
export function analyseSimpleCode(kind: CodeKind, code: string, typescript: boolean): Analysis | undefined {
  const path = kind === 'parameters' || code.length > LONGEST_CODE ? null : PATH.exec(code)
  if (path && !SPECIAL_NAMES.has(path[2]) && !LITERALS.has(path[2])) {
    return {
      references: [{ name: path[2], start: path[1].length, isShorthand: false }],
      removals: [],
      declared: [],
      problem: undefined,
    }
  }
  if (isSubtle(code, typescript)) return undefined
  if (kind === 'parameters') {
    const declared = readParameters(code)
    return declared && { references: [], removals: [], declared, problem: undefined }
  }
  const reader = new Reader(code)
  const outcome =
    kind === 'statements' ? reader.statements() : kind === 'arguments' ? reader.list('') : reader.expression()
  if (!outcome || reader.next() || (kind === 'target' && outcome !== ASSIGNABLE)) return undefined
  return { references: reader.references, removals: [], declared: [], problem: undefined }
}
