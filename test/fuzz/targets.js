// What must hold for any input: the result is valid JavaScript or a located error, and nothing else is thrown.
const assert = require('node:assert')
const babel = require('@babel/parser')
const { compile } = require('oriel/compiler')
const sfc = require('oriel/compiler-sfc')
const oracle = require('../oracle/node_modules/vue-template-compiler')
const { createRandom } = require('../support/random')
const { generateComponent } = require('./components')
const { mutate } = require('./mutate')
const { generateCode, generateTemplate } = require('./templates')

function assertLocated(messages, source) {
  for (const { msg, start, end } of messages) {
    assert(msg && start >= 0 && start <= end && end <= source.length, `Not located (${start} to ${end}): ${msg}`)
  }
}

const parseModule = (code, plugins = []) => babel.parse(code, { sourceType: 'module', plugins })

function compileModule(source, options) {
  const result = sfc.compileTemplate({ source, compilerOptions: { outputSourceRange: true }, ...options })
  assertLocated([...result.errors, ...result.tips], source)
  parseModule(result.code)
  return result
}

function checkTemplate(source) {
  const { render, staticRenderFns, errors, tips } = compile(source, { outputSourceRange: true })
  assertLocated([...errors, ...tips], source)
  if (!errors.length) for (const body of [render, ...staticRenderFns]) new Function(body)
  compileModule(source)
  compileModule(source, { isTS: true, isFunctional: true })
  return errors
}

function buildsOnVue(source) {
  const { error, warn } = console
  console.error = console.warn = () => {}
  try {
    const { render, staticRenderFns, errors } = oracle.compile(source)
    for (const body of [render, ...staticRenderFns]) babel.parse(`function render(){${body}}`, { annexB: false })
    return !errors.length
  } catch {
    return false
  } finally {
    Object.assign(console, { error, warn })
  }
}

const PLACES = [
  (code) => `<p :a="${code}"><b :a="${code}" /></p>`,
  (code) => `<p>{{ ${code} }}</p>`,
  (code) => `<p>{{ a | f(${code}) }}</p>`,
  (code) => `<p v-if="${code}" />`,
  (code) => `<p @click="${code}" />`,
  (code) => `<p @click.stop="${code}" />`,
  (code) => `<Row v-model="${code}" />`,
  (code) => `<Row :a.sync="${code}" />`,
  (code) => `<Row #default="${code}" />`,
  (code) => `<p><b v-for="(${code}) in a" /></p>`,
]

/** A comment keeps an expression off the fast path, so that the two ways of reading it can be compared. */
function checkCode({ code, source, withComment }) {
  const errors = checkTemplate(source)
  // Vue 2.7 takes `a<b` for a tag, and builds by dropping it.
  if (/<[\w/!]/.test(code)) return
  // It also builds `:a="b, c(d)⏎{e}"`, as two attributes of which one is a method.
  const mayBeMethod = /,[^{]*\n\s*\{/.test(code)
  assert(!errors.length || mayBeMethod || !buildsOnVue(source), `Vue 2.7 builds this. ${errors[0]?.msg}`)
  // A string, a regular expression, a filter's name or the text after an interpolation could take the comment in.
  if (/[/`'\\|]|\}\}/.test(code)) return
  const [plain, commented] = [source, withComment].map((text) => compileModule(text))
  const essence = ({ code }) => code.replace(/\/\*\*\/|expression:".*?"\}|\s/g, '').replaceAll(',)', ')')
  assert.equal(essence(plain), essence(commented))
}

function checkComponent(source) {
  const descriptor = sfc.parse({ source, compilerParseOptions: { outputSourceRange: true } })
  assertLocated(descriptor.errors, source)
  if (descriptor.errors.length) return
  const { script, scriptSetup, template, styles } = descriptor
  let bindings
  try {
    // A plain script is passed on as it is, for the user's own tools to judge.
    if (scriptSetup) {
      const compiled = sfc.compileScript(descriptor, { id: 'a' })
      bindings = compiled.bindings
      const language = /^tsx?$/.test(scriptSetup.lang ?? script?.lang) ? 'typescript' : 'jsx'
      parseModule(compiled.content, [language, 'decorators-legacy'])
    }
  } catch (error) {
    if (!/\.vue:\d+:\d+: /.test(error.message)) throw error
  }
  if (template) compileModule(template.content, { bindings })
  for (const { content, scoped } of styles) {
    const { errors } = sfc.compileStyle({ source: content, filename: 'a.vue', id: 'data-v-a', scoped })
    for (const error of errors) assert(error.line, `Not located: ${error.stack}`)
  }
}

const TARGETS = {
  templates: [generateTemplate, checkTemplate],
  'mutated templates': [(random) => mutate(random, generateTemplate(random)), checkTemplate],
  expressions: [
    (random) => {
      const [place, code] = [random.pick(PLACES), generateCode(random)]
      return { code, source: place(code), withComment: place(`${code} /**/`) }
    },
    checkCode,
  ],
  components: [generateComponent, checkComponent],
  'mutated components': [(random) => mutate(random, generateComponent(random)), checkComponent],
}

/** Throws, with the seed and the input, if the target fails on the input of this seed. */
function fuzz(target, seed) {
  const [generate, check] = TARGETS[target]
  const input = generate(createRandom(seed))
  try {
    check(input)
  } catch (error) {
    throw new Error(`${target}, seed ${seed}: ${error.message}\n${JSON.stringify(input)}`, { cause: error })
  }
}

module.exports = { targets: Object.keys(TARGETS), fuzz, buildsOnVue }
