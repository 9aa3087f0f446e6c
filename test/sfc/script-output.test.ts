import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { parse } from '@babel/parser'
import { createRandom } from '../support/random'
import { evaluate, positionOf, script, setup, sfc, typedSetup } from './support'

/** The place that a report gives for some text of a file. */
function placeOf(source, part) {
  const { line, column } = positionOf(source, part)
  return `Sample.vue:${line}:${column + 1}: `
}

describe('misuse is an error at its place', () => {
  test.each([
    [setup('defineProps([])\ndefineProps({})'), 'defineProps({})', 'second time'],
    [typedSetup('defineProps<{ a: 1 }>(["a"])'), '["a"]', 'both a type and an argument'],
    [typedSetup('defineEmits<() => void>(["a"])'), '["a"]', 'both a type and an argument'],
    [setup('const size = 1\ndefineProps({ a: { default: () => size + 1 } })'), 'size + 1', 'outside setup()'],
    [typedSetup('let n\nwithDefaults(defineProps<{ a: 1 }>(), { a: n })'), 'n })', 'outside setup()'],
    [setup('const name = "a"\ndefineOptions({ name })'), 'name })', 'outside setup()'],
    [setup('const n = 1\ndefineModel({ default: n })'), 'n })', 'outside setup()'],
    [setup('withDefaults(defineProps([]), {})'), 'withDefaults', 'declared as a type'],
    [setup('withDefaults(props, {})'), 'withDefaults', 'first argument'],
    [typedSetup('withDefaults(defineProps<{}>())'), 'withDefaults', 'second argument'],
    [setup('defineProps(...all)'), '...all', 'spread'],
    [setup('defineOptions({ props: [] })'), 'props:', 'cannot set "props"'],
    [setup('const a = defineOptions({})'), 'a =', 'no result'],
    [setup('defineSlots({})'), '{}', 'no use'],
    [setup('defineModel(name, {})'), 'name', 'build time'],
    [setup('defineModel()\ndefineModel("value")'), 'defineModel("value")', 'second time'],
    [setup('defineProps(["value"])\ndefineModel()'), 'defineModel', 'too'],
    [setup('const [a, b] = defineModel()'), '[a, b]', 'no modifiers'],
    [setup('const a = [await b()]'), 'await', 'cannot wait'],
    [setup('for await (const a of b);'), 'for await', 'cannot wait'],
    [setup('export const a = 1'), 'export', 'only types'],
    [setup('export default {}'), 'export', 'only types'],
    [setup('const a = ;'), ';', 'Syntax error'],
    [setup('let a\nconst b = 1f'), 'f', 'Syntax error'],
    [setup('let a\nlet a = 1'), 'a = 1', 'Syntax error'],
    [typedSetup('let a\nlet this'), 'let this', 'cannot be called `this`'],
    [typedSetup('const { a: [this] } = b'), 'const', 'cannot be called `this`'],
    [typedSetup('let a', '<script lang="ts">var this</script>'), 'var this', 'cannot be called `this`'],
    [setup('import a from "b"', '<script>import a from "c"</script>'), 'a from "b"', 'something else'],
    [typedSetup('', '<script id="plain">a</script>'), '<script id', 'differ in lang'],
    [setup('', '<script src="./a"></script>'), '<script src', 'src'],
    ['<script setup lang="coffee">a</script>', '<script', 'coffee'],
    [typedSetup('defineProps<Missing>()'), 'Missing', 'neither declared nor imported'],
    [typedSetup('import { P } from "./gone"\ndefineProps<{ a: 1 } & P>()'), 'P>', '"./gone"'],
    [typedSetup('defineProps<string>()'), 'string', 'not an object type'],
    [typedSetup('type A<T> = A<T[]> & A<T>\ndefineProps<A<1>>()'), 'A<T[]>', 'refers to itself'],
  ])('%j', (source, part, cause) => {
    expect(() => script(source)).toThrow(placeOf(source, part))
    expect(() => script(source)).toThrow(cause)
  })

  test('all mistakes are reported at once', () => {
    expect(() => script(setup('await a\nexport const b = 1\ndefineSlots(1)'))).toThrow(/:2:1:[^]*:3:1:[^]*:4:13:/)
  })

  test('nesting past the parser is refused', () => {
    expect(() => script(setup('['.repeat(100_000)))).toThrow('limit')
  })
})

describe('what Vue 2.7 builds is at most a warning', () => {
  test.each([
    [setup('function f() { defineEmits() }'), 'defineEmits'],
    [typedSetup('interface P extends Missing { a: 1 }\ndefineProps<P>()'), 'Missing'],
    [typedSetup('withDefaults(defineProps<{ a?: 1 }>(), { typo: 1 })'), 'typo'],
    [setup('defineProps([])', '<script>export default { props: ["a"] }</script>'), 'props: '],
    ['<template functional><p/></template><style>a { b: v-bind(c) }</style>', 'v-bind'],
    ['<script lang="coffee">a</script><style>a { b: v-bind(c) }</style>', 'v-bind'],
  ])('%j', (source, part) => {
    expect(script(source).warnings).toEqual([expect.stringContaining(placeOf(source, part))])
  })

  test('a name that is shadowed, a key or a type is no use of a local', () => {
    const source = typedSetup(
      'const a = 1\nasync function f() { await a }\ndefineProps({ a: { validator: (a) => a.a, type: Number as typeof a } })',
    )
    expect(script(source).warnings).toEqual([])
  })
})

test('a plain script is passed on without being parsed', () => {
  expect(script('<script>  this is |> no JavaScript</script>').content).toBe('  this is |> no JavaScript')
})

test('pragmas stay at the top, and other comments with their statement', () => {
  const { content } = script(typedSetup('// @ts-nocheck\nconst a = 1\n// @ts-ignore\nimport b from "b"'))
  expect(content.trimStart()).toMatch(/^\/\/ @ts-nocheck\n/)
  expect(content).toContain('// @ts-ignore\nimport b')
})

test('every word of both scripts maps to its place in the file', () => {
  const source = typedSetup(
    'const  first = 1\n\timport second from "x"\nconst third = withDefaults(defineProps<{ a?: number }>(), { a: fourth })',
    '<script lang="ts">\nexport default { name: fifth }</script>',
  )
  const { content, map } = script(source)
  for (const word of ['first', 'second', 'third', 'fourth', 'fifth']) {
    expect(originalPositionFor(new TraceMap(map), positionOf(content, word))).toMatchObject({
      source: 'Sample.vue',
      ...positionOf(source, word),
    })
  }
  expect(originalPositionFor(new TraceMap(map), positionOf(content, '__sfc')).source).toBeNull()
})

test('names of files and props stay text', () => {
  const name = 'a"\'`\u2028*\\${b}'
  const { content } = script(typedSetup(`defineProps<{ ${JSON.stringify(name)}: string }>()`), {}, `${name}.vue`)
  const component = evaluate(content, { vue: { defineComponent: (options) => options } }).default
  expect([component.__name, Object.keys(component.props)]).toEqual([name, [name]])
})

test('a polluted Object.prototype changes nothing, and is left as it was', () => {
  const source = typedSetup(
    'import { a } from "b"\nconst c = defineProps<{ d: string }>()',
    '<template><img src="./a" :b="a"></template><style scoped>a:not(b){c:v-bind(a)}</style>',
  )
  const compile = () => {
    const descriptor = sfc.parse({ source })
    const style = sfc.compileStyle({ source: descriptor.styles[0].content, id: 'data-v-a', filename: 'a.css' })
    const template = sfc.compileTemplate({ source: descriptor.template.content, transformAssetUrls: true })
    return JSON.stringify([descriptor, script(source), style.code, template.code])
  }
  const expected = compile()
  const keys = [
    'declare',
    'optional',
    'computed',
    'lang',
    'src',
    'base',
    'html',
    'isProduction',
    'raws',
    'important',
    'pad',
    'attribute',
    'compiler',
    'img',
  ]
  let actual
  try {
    for (const key of keys) Object.prototype[key] = 'alert(1)'
    actual = [compile(), Object.keys(Object.prototype)]
  } finally {
    for (const key of keys) delete Object.prototype[key]
  }
  expect(actual).toEqual([expected, keys])
})

test('a mutated component gives valid code or a located error', () => {
  const sample = typedSetup(
    `import A, { type B, defineProps } from 'vue'\nexport interface P extends Q { a?: B['c'] | null }\ntype Q = Partial<{ [K in 'x' | 'y']: K }>\nconst p = withDefaults(defineProps<P>(), { a() {}, x: 'x' }), { z } = f()\nlet m = defineModel<string>('m', { get: (v) => v })\nconst e = defineEmits<{ a: [] }>()\ndefineOptions({ name: 'N' }); defineExpose({ p })`,
    `<script lang="ts">export default { a: 1 }</script><template><A :b="z"/></template><style>a { b: v-bind('p.a') }</style>`,
  )
  const tokens = sample.match(/\w+|[^]/g)
  let compiled = 0
  for (let seed = 0; seed < 500; seed++) {
    const { below, pick } = createRandom(seed)
    const mutated = [...tokens]
    for (let count = 1 + below(2); count > 0; count--)
      mutated.splice(below(mutated.length), below(3), pick(['', pick(tokens)]))
    const source = mutated.join('')
    const descriptor = sfc.parse({ source, filename: 'Sample.vue', sourceMap: false })
    if (descriptor.errors.length > 0 || !descriptor.scriptSetup) continue
    let content
    try {
      content = sfc.compileScript(descriptor, { sourceMap: false }).content
    } catch (error) {
      expect([source, error.message]).toEqual([source, expect.stringMatching(/^Sample\.vue:\d+:\d+: /)])
      continue
    }
    const { errors } = parse(content, {
      sourceType: 'module',
      plugins: ['typescript'],
      allowUndeclaredExports: true,
      errorRecovery: true,
    })
    expect([content, errors]).toEqual([content, []])
    compiled++
  }
  expect(compiled).toBeGreaterThan(50)
})

describe('rewriteDefault', () => {
  test.each([
    ['export default { a: 1 }', { a: 1 }],
    ['// export default no\nconst text = "export default"; export /* */ default (text)', 'export default'],
    ['const a = 1; export { a as default, a as b }', 1],
    ['export { default } from "other"', 2],
    ['export { named as default, named } from "other"', 3],
    ['export default class Named { static a = Named.name }', { a: 'Named' }],
    ['export default function () {}\n[1].map(String)', {}],
    ['const mark = (c: any) => { c.a = 1 }\n@mark export default class {}', { a: 1 }],
    ['const mark = (c: any) => { c.a = 1 }\nexport default @mark class Named {}', { a: 1 }],
    ['const a = 1 // none', {}],
  ])('%j', (input, expected) => {
    const exported = evaluate(`${sfc.rewriteDefault(input, 'main')}\nexport const result = main`, {
      other: { __esModule: true, default: 2, named: 3 },
    })
    const result = typeof exported.result === 'function' ? { ...exported.result } : exported.result
    expect([result, exported.default]).toEqual([expected, undefined])
  })
})
