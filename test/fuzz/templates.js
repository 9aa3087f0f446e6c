// Random templates over the whole template language. They are well formed, though not all of them are free of mistakes.

const TAGS = 'div div p span b ul li table tr td a pre svg g h1 label button my-card Row template template'.split(' ')
const TEXTS = [
  'a',
  ' ',
  '\n  ',
  ' b  c ',
  '&amp;',
  '&lt;i&gt;',
  '1 < 2',
  '"\'`',
  '\\',
  '&copy;',
  '\n d\n',
  '<!-- note -->',
]
const VALUES = [
  'a',
  'user.name',
  'list[0]',
  "ready ? 'x' : b",
  'count + 1 > 2 && !done',
  'format(a, 2)',
  '{ on: a, b }',
  '[a, b]',
  '`${a}px`',
  'a?.b ?? c',
  'list.map((item) => item.id)',
  '/a|b/.test(c)',
  'Math.max(a, 1) / 2',
]
const FILTERED = [...VALUES, 'a | upper', "a.b | pad(2, '|') | trim", 'a || b | upper()']
const HANDLERS = [
  'save',
  'form.save',
  'save()',
  'save(a, $event)',
  'count++',
  'a = 1; b = 2',
  '() => save(a)',
  'e => e',
]
const EVENTS =
  'click click.stop.prevent keyup.enter keyup.ctrl.65.exact click.right scroll.passive input.once.capture my:event [name] focus.native.self'
const SLOTS = ['#default', '#head="{ a }"', 'v-slot:[name]="props"', 'slot="foot"', 'slot="cell" slot-scope="cell"']

function attributeMakers({ pick }) {
  return [
    () => `class="${pick(['a', ' a  b ', ''])}"`,
    () => `style="${pick(['color: red', 'top:0; background: url(a;b)'])}"`,
    () => `id=${pick(['"x"', "'y z'", 'w', '"a&amp;b"'])}`,
    () => 'hidden',
    () => `:class="${pick(FILTERED)}"`,
    () => `:style="${pick(VALUES)}"`,
    () =>
      `${pick([':title', 'v-bind:data-x', ':a-b.camel', ':text-content.prop', ':[name]', ':value'])}="${pick(FILTERED)}"`,
    () => `:size.sync="${pick(['a', 'user.name', 'list[0]'])}"`,
    () => `@${pick(EVENTS.split(' '))}="${pick(HANDLERS)}"`,
    () => `${pick(['v-show', 'v-focus:left.a', 'v-tip:[name]', 'v-html', 'v-text'])}="${pick(VALUES)}"`,
    () => pick(['v-bind="object"', 'v-bind.sync="object"']),
    () => 'v-on="$listeners"',
    () => pick(['ref="field"', ':ref="name"']),
    () => pick(['key="k"', ':key="a"']),
    () => 'v-cloak',
  ]
}

/** `exactly` leaves out what Oriel compiles to other code than Vue 2.7, so that the two can be compared as text. */
function generateTemplate(random, { exactly = false } = {}) {
  const { pick, below, chance } = random
  const makers = attributeMakers(random)
  const some = (most, make) => Array.from({ length: below(most + 1) }, make).join('')
  const attributes = () =>
    random
      .shuffle(makers)
      .slice(0, pick([0, 0, 0, 1, 1, 2, 4]))
      .map((make) => ` ${make()}`)
      .join('')

  function slots(depth) {
    const chosen = random.shuffle(SLOTS).slice(0, below(3))
    const condition = () => pick(['', '', ' v-if="a"', ' v-for="name in list"'])
    return chosen.map((slot) => `<template ${slot}${condition()}>${children(depth, true)}</template>`).join(' ')
  }

  function element(depth, inSlot, extra = '') {
    const tag = pick(TAGS)
    const isComponent = tag === 'my-card' || tag === 'Row'
    if (isComponent && chance(0.5)) return `<${tag}${extra}${attributes()}>${slots(depth - 1)}</${tag}>`
    return `<${tag}${extra}${tag === 'template' ? '' : attributes()}>${children(depth - 1, inSlot)}</${tag}>`
  }

  function child(depth, inSlot) {
    const next = (extra) => element(depth, inSlot, extra)
    const makers = [
      () => pick(TEXTS),
      () => `{{ ${pick(FILTERED)} }}`,
      next,
      next,
      () => `<${pick(['br', 'img', 'input', 'hr'])}${attributes()}${pick(['>', ' />'])}`,
      () =>
        next(' v-if="a"') +
        some(2, () => `${exactly ? ' ' : '\n'}${next(' v-else-if="b > 1"')}`) +
        some(1, () => next(' v-else')),
      () => next(` v-for="${pick(['item in list', '(value, key, index) of object', '{ id } in list', 'n in 3'])}"`),
      () => `<component :is="a"${attributes()} />`,
      () => `<input v-model${pick(['', '.lazy', '.trim', '.number'])}="${pick(['a', 'user.name', 'list[index]'])}">`,
    ]
    // Vue 2.7 overlooks a <slot> in some parts of a slot function, and hoists v-once out of reach of its parameters.
    if (!exactly || !inSlot) {
      makers.push(
        () =>
          `<slot${pick(['', ' name="a"', ' :name="a" :item-id="b"', ' v-bind="a"'])}>${children(depth - 1, inSlot)}</slot>`,
      )
      makers.push(() => (chance(0.3) ? next(' v-once') : next()))
    }
    if (!exactly) {
      makers.push(
        () => `<input ${pick(['type="checkbox"', 'type="radio" value="1"', ':type="a"', 'v-bind="a"'])} v-model="b">`,
      )
      makers.push(() =>
        pick([
          '<select v-model="a"><option>1</select>',
          '<Row v-model.trim="a.b" />',
          '<textarea>\n<b>{{ a }}</textarea>',
        ]),
      )
      makers.push(() => next(pick([' v-pre', ' inline-template', ' is="Row"'])))
    }
    return pick(depth > 0 ? makers : makers.slice(0, 2))()
  }

  const children = (depth, inSlot) => some(depth > 0 ? 4 : 2, () => child(depth, inSlot))
  return `<div${attributes()}>${children(3, false)}</div>`
}

const CODE_PIECES = (
  'a b c.d $event 1 0 1.5 01 1e3 true null this undefined Math typeof in new let await yield package function async return if ' +
  "( ) [ ] { } , ; : ? ?. ?? . ... = == === => + - ++ -- * ** / % < > <= ! && || | & += ' ` ${ \\ 'x' `y` // /* */ as é"
).split(' ')

/** Tokens in any order: seldom an expression, and often nearly one. */
function generateCode({ pick, below, chance }) {
  const piece = () => (chance(0.4) ? pick(['a', 'b', '1', '(a)', 'f(b)', '{a}']) : pick(CODE_PIECES))
  return Array.from({ length: 1 + below(7) }, () => piece() + pick(['', '', ' ', ' ', '\n'])).join('')
}

module.exports = { generateTemplate, generateCode }
