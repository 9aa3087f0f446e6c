// Turns what is in the editors into what the panes show. A problem is `{ message, place, frame }`.
import { compile, compileToFunctions, generateCodeFrame } from 'oriel/compiler'
import { withBranches } from './ast.js'
import { layOut } from './lay-out.js'

function problemOf(template, { msg, start = 0, end = start }) {
  const lines = template.slice(0, start).split('\n')
  const place = `Template, line ${lines.length}, column ${lines.at(-1).length + 1}`
  return { message: msg, place, frame: generateCodeFrame(template, start, end) }
}

export function analyseTemplate(template, { blocks }) {
  const { ast, render, staticRenderFns, errors, tips } = compile(template, { blocks, outputSourceRange: true })
  const problems = [...errors, ...tips].map((diagnostic) => problemOf(template, diagnostic))
  if (errors.length > 0) return { problems }
  const roots = ast ? withBranches(ast) : []
  const statics = staticRenderFns.map((code, index) => `// staticRenderFns[${index}]\n${layOut(code)}`)
  const code = [layOut(render), ...statics].join('\n\n')
  return { problems, result: { roots, code, functions: compileToFunctions(template, { blocks }) } }
}

export function checkData(text) {
  try {
    if (JSON.parse(text)?.constructor === Object) return []
    return [{ place: 'Data', message: 'The data must be an object, such as { "name": "Ada" }.' }]
  } catch ({ message }) {
    return [{ place: 'Data', message }]
  }
}
