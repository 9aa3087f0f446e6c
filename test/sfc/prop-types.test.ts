import fs from 'node:fs'
import path from 'node:path'
import { evaluate, load, script, typedSetup, writeFolder } from './support'

const Vue = load('oriel')

function compile(code, folder = __dirname) {
  const { content, deps, warnings } = script(typedSetup(code), {}, path.join(folder, 'src/Sample.vue'))
  expect(warnings).toEqual([])
  return { ...evaluate(content, { vue: Vue }).default, deps }
}

/** Props as `name: Type`, with `?` unless required. */
function describeProps({ props }) {
  const typeOf = ({ type }) =>
    [type]
      .flat()
      .map((each) => each?.name ?? 'any')
      .join('|')
  return Object.entries<any>(props)
    .map(([name, prop]) => `${name}${prop.required ? '' : '?'}: ${typeOf(prop)}`)
    .join(', ')
}

test.each([
  ['string', 'String'],
  ["'a' | `b${string}` | 1 | -1", 'String|Number'],
  ['true | undefined', 'Boolean'],
  ['readonly string[] | [1] | Array<1>', 'Array'],
  ['(() => void) | Function | { (): void }', 'Function'],
  ['object | { a: 1 } | Record<string, 1> | Person', 'Object'],
  ['Date | Map<1, 1> | Promise<1> | symbol', 'Date|Map|Promise|Symbol'],
  ['string & { brand: 1 }', 'String'],
  ["Person['name']", 'String'],
  ["Person['friends'][number]", 'Object'],
  ['keyof Person', 'String'],
  ["Exclude<'a' | 1, 'a'>", 'Number'],
  ['Mixed', 'Number|String'],
  ['Box<number>', 'Number|Array'],
  ['Names', 'Array'],
  ['any', 'any'],
  ['File | string', 'any'],
  ['Upload', 'any'],
  ['typeof window', 'any'],
  ['Loop', 'any'],
  ['boolean | File', 'Boolean|String|Number|Object|Array|Function|Symbol|Date'],
])('a prop of type %s is checked as %s', (type, expected) => {
  const declarations = `interface Person { name: string; friends: Person[] }
    interface Names extends Array<string> {}
    interface Upload extends File {}
    enum Mixed { A, B = 'b' }
    type Box<T> = T | T[]
    type Loop = Loop`
  expect(describeProps(compile(`${declarations}\ndefineProps<{ a: ${type} }>()`))).toBe(`a: ${expected}`)
})

test.each([
  ["{ 'a-b': string; c?(): void; d: string | null }", 'a-b: String, c?: Function, d?: String'],
  ['A & { c: Date }', 'a: String, b?: Number, c: Date'],
  ['Derived', 'a: String, b: Number, c: Boolean, d: Date'],
  ['Partial<A>', 'a?: String, b?: Number'],
  ["Required<Pick<A, 'b'>>", 'b: Number'],
  ["Readonly<Omit<A, 'b'>>", 'a: String'],
  ["Record<'x' | 'y', number>", 'x: Number, y: Number'],
  ['{ [K in keyof A]-?: A[K] }', 'a: String, b: Number'],
  ['{ a: string; x: 1 } | { a: number }', 'a: String|Number, x?: Number'],
  ['Generic<Date>', 'item: Date, key: String'],
  ['Space.Inner', 'a: String, b?: Number'],
])('the props of %s', (type, expected) => {
  const declarations = `interface A { a: string; b?: number }
    interface Derived extends A { b: number; c: boolean }
    interface Derived { d: Date }
    interface Generic<T, K = string> { item: T; key: K }
    namespace Space { export type Inner = A }`
  expect(describeProps(compile(`${declarations}\ndefineProps<${type}>()`))).toBe(expected)
})

test('a type that expands without end spoils no other prop', () => {
  const code = 'type Endless<T> = Endless<T[]> | Endless<T>\ndefineProps<{ a: Endless<1>; b: boolean }>()'
  expect(describeProps(compile(code))).toBe('a: any, b: Boolean')
})

test('defaults that are not written out are merged at run time', () => {
  const { content } = script(
    typedSetup("import { base } from 'b'\nwithDefaults(defineProps<{ a?: number; b?: number }>(), { ...base, b: 2 })"),
  )
  expect(evaluate(content, { vue: Vue, b: { base: { a: 1 } } }).default.props).toMatchObject({
    a: { default: 1 },
    b: { default: 2 },
  })
})

test.each([
  ["{ (e: 'a' | 'b'): void; (e: 'c', n: 1): void }", ['a', 'b', 'c']],
  ["(e: 'a') => void", ['a']],
  ["{ a: [n: 1]; 'update:b': [] }", ['a', 'update:b']],
  ['Unknown', []],
])('the events of %s', (type, expected) => expect(compile(`defineEmits<${type}>()`).emits).toEqual(expected))

describe('imported types', () => {
  const P = 'export interface P { a: string }'

  test.each([
    ['a file', `import type { P } from './types'`, { 'src/types.ts': P }],
    ['a folder', `import { type P } from '../types'`, { 'types/index.d.ts': P }],
    ['a .js name', `import { P } from './types.js'`, { 'src/types.ts': P }],
    ['a default export', `import P from './types'`, { 'src/types.tsx': 'export default interface X { a: string }' }],
    ['a namespace import', `import * as T from './types'\ntype P = T.P`, { 'src/types.ts': P }],
    ['import()', `type P = import('./types').P`, { 'src/types.ts': P }],
    ['a component', `import type { P } from './Other.vue'`, { 'src/Other.vue': `<script lang="ts">${P}</script>` }],
    ['a file with a byte order mark', `import type { P } from './types'`, { 'src/types.ts': `\ufeff${P}` }],
    [
      're-exports in a circle',
      `import { Q as P } from './a'`,
      {
        'src/a.ts': "export * from './b'",
        'src/b.ts': "export * from './a'\nexport { P as Q } from './c'",
        'src/c.ts': P,
      },
    ],
    [
      'a base in a third file',
      `import { P } from './a'`,
      { 'src/a.ts': "import { P as B } from './b'\nexport interface P extends B {}", 'src/b.ts': P },
    ],
    [
      'paths in tsconfig.json',
      `import { P } from '@/types'`,
      {
        'tsconfig.json': '{ // note\n "extends": "./config/base", }',
        'config/base.json': '{ "compilerOptions": { "baseUrl": "..", "paths": { "@/*": ["src/*"] } } }',
        'src/types.ts': P,
      },
    ],
    [
      'a referenced config',
      `import { P } from '#types'`,
      {
        'tsconfig.json': '{ "references": [{ "path": "./app.json" }] }',
        'app.json': '{ "compilerOptions": { "paths": { "#types": ["./lib/t"] } } }',
        'lib/t.ts': P,
      },
    ],
    [
      'a package',
      `import { P } from 'ui'`,
      { 'node_modules/ui/package.json': '{ "types": "t/main.d.ts" }', 'node_modules/ui/t/main.d.ts': P },
    ],
    [
      "a package's exports",
      `import { P } from '@ui/kit/button'`,
      {
        'node_modules/@ui/kit/package.json': '{ "exports": { "./*": { "types": "./t/*.d.ts" } } }',
        'node_modules/@ui/kit/t/button.d.ts': P,
      },
    ],
  ])('come from %s, and every file read is a dependency', (_, code, files) => {
    const folder = writeFolder(files)
    const component = compile(`${code}\ndefineProps<P>()`, folder)
    expect(describeProps(component)).toBe('a: String')
    expect(component.deps.sort()).toEqual(
      Object.keys(files)
        .map((file) => path.join(folder, file))
        .sort(),
    )
  })

  test('follow a change to their file', () => {
    const folder = writeFolder({ 'src/types.ts': P })
    const props = () => describeProps(compile(`import { P } from './types'\ndefineProps<P>()`, folder))
    expect(props()).toBe('a: String')
    fs.writeFileSync(path.join(folder, 'src/types.ts'), P.replace('string', 'number'))
    expect(props()).toBe('a: Number')
  })

  test.each([
    ['export const a = 1', 'exports no type "P"'],
    ['export interface P {', /types\.ts has a syntax error/],
    ['export type P = ReturnType<typeof f>', /type checker \(in .*types\.ts\)/],
  ])('say why %j cannot be read', (text, cause) => {
    expect(() =>
      compile(`import { P } from './types'\ndefineProps<P>()`, writeFolder({ 'src/types.ts': text })),
    ).toThrow(cause)
  })
})
