const { generateComponents } = require('../apps/generated/project')
const { load } = require('../harness/contenders')
const { profile, time } = require('./measure')

const templates = generateComponents(300).map(({ template }) => template)

/** Loads the compiler, and returns the pass over all templates. */
function passOf(name) {
  const { compile } = load(name, 'compiler')
  return () => {
    for (const template of templates) {
      // Vue 3 throws its errors, and calls its result `code`.
      const { render, code, errors } = compile(template)
      if (errors?.length > 0 || !(render ?? code).includes('title')) throw new Error(`Not compiled:\n${template}`)
    }
  }
}

module.exports = { time: (name) => time(passOf(name)), profile: (name) => profile(passOf(name)) }
