import { mistakesIn } from './support'

const { buildsOnVue } = require('../fuzz/targets')

type Case = [template: string, pointsAt: string, says: string]

const ERRORS: Case[] = [
  ['<div><section><h2></h2></div>', '<section>', '<section> has no end tag. Add </section>'],
  ['<div>', '<div>', '<div> has no end tag.'],
  ['<p></p><!-- a', '<!', 'This comment never ends. Add -->.'],
  ['<p></p><b></b>', '<b', 'one root element'],
  ['<p></p> text ', 'text', 'outside the root element'],
  ['<slot />', '<slot', 'cannot be the root'],
  ['<p v-for="a in b" />', 'v-for="a in b"', 'The root cannot have v-for'],
  ['<b><style>a {}</style></b>', '<style', 'cannot hold <style>'],
  ['<p><script>a()</script></p>', '<script', 'cannot hold <script>'],
  ['<p id="a" id="b" />', 'id="b"', 'has the attribute id twice'],
  ['<p id="{{ a }}" />', 'id="{{ a }}"', 'Bind it instead: :id='],
  ['<p class="{{ a }}" />', 'class="{{ a }}"', 'Bind it instead: :class='],
  ['<p :id="" />', ':id=""', ':id is empty'],
  ['<p>{{ a + * b }}</p>', '*', 'Invalid expression `a + * b` in this interpolation: unexpected `*`'],
  ['<p>{{ f({a:{b}}) }}</p>', 'b', 'put a space between two closing braces'],
  ['<p>{{ a | f(1 2) }}</p>', '2', 'unexpected `2`'],
  ['<p :id = "f(a,\n b c)" />', 'c', 'in :id: unexpected `c`'],
  ['<p v-if="a <!-- b c" />', '<', 'unexpected `<!--`'],
  ['<p v-if="a && /(/.test(b)" />', '/', 'its regular expression is invalid'],
  ['<p v-if="a &&" />', '&', 'it ends too early'],
  ['<p v-show="var a" />', 'v', 'unexpected `var`'],
  ['<p @click="a; b c" />', 'c', 'in @click: unexpected `c`'],
  ['<p @click="delete(a)" />', '@click="delete(a)"', 'Give the method another name'],
  ['<p @scroll.passive.prevent="a" />', '@scroll.passive.prevent="a"', 'passive listener'],
  ['<p :[a+]="b" />', ':[a+]="b"', 'Invalid dynamic argument'],
  ['<p><b v-else /></p>', 'v-else', 'v-else on <b> has no v-if before it'],
  ['<p><b /><i v-else-if="a" /></p>', 'v-else-if="a"', 'has no v-if before it'],
  ['<p><b v-if="a" />text<i v-else /></p>', 'text', 'between a v-if and its v-else'],
  ['<p><b v-for="items" /></p>', 'v-for="items"', 'Write it as `item in items`'],
  ['<p><b v-for="(a, 1) in b" /></p>', '1', 'in v-for: unexpected `1`'],
  ['<p><b v-for="a in b c" /></p>', 'c', 'in v-for: unexpected `c`'],
  ['<p><b v-for="a in b"><i v-once /></b></p>', 'v-once', 'needs the items to have keys'],
  ['<p><template key="a" /></p>', 'key="a"', 'cannot have a key'],
  ['<input v-model="a + b">', 'v-model="a + b"', 'cannot assign to this expression'],
  ['<Row :a.sync="b * as " />', ':a.sync="b * as "', 'cannot assign to this expression'],
  ['<p>{{ a, | f(b) }}</p>', ',', 'Invalid expression `a,`'],
  ['<Row :a.sync="f()" />', ':a.sync="f()"', 'cannot assign to this expression'],
  ['<p><input v-for="a in b" v-model="a"></p>', 'v-model="a"', 'it is a v-for alias'],
  ['<input type="file" v-model="a">', 'v-model="a"', 'Listen with @change'],
  ['<input v-model="a" :value="b">', ':value="b"', 'both set the value'],
  ['<Row><p #a /></Row>', '#a', 'belongs on a component or a <template>'],
  ['<Row><p><template #a /></p></Row>', '#a', 'inside <p>, which is not a component'],
  ['<Row #default><template #a /></Row>', '#default', 'also has <template> slots'],
  ['<Row><template #a slot="b" /></Row>', '#a', 'cannot be combined'],
  ['<Row #default="{ a b }" />', 'b', 'in #default: unexpected `b`'],
  ['<Row inline-template><p /><p /></Row>', '<Row', 'exactly one element'],
]

const WARNINGS: Case[] = [
  ['<div></span></div>', '</span>', 'has no start tag to close. Remove it.'],
  ['<div><input></input></div>', '</input>', '<input> has no end tag'],
  ['<div><p><div></div></p></div>', '</p>', 'makes an empty paragraph'],
  ['<p><img alt="a""></p>', '"', 'belongs to no attribute'],
  ['<p>a <b</p>', '<b', 'has no >'],
  ['<p><![CDATA[a]]></p>', '<![CDATA[a]]>', 'left out of the page'],
  ['<p>{{ a }</p>', '{{', 'is not closed'],
  ['<p>{{ a) + (b }}</p>', 'a', 'compiles only by accident'],
  ['<p>{{ a, | f }}</p>', 'a', 'compiles only by accident'],
  ['<p>{{ a | }}</p>', ' ', 'not the name of a filter'],
  ['<p>{{ | f }}</p>', ' ', 'no value before the filter'],
  ['<p :class="a, b" />', ':class="a, b"', 'ignores what follows the comma'],
  ['<p :class="" />', ':class=""', 'is empty'],
  ['<p v-if="" />', 'v-if=""', 'has no condition'],
  ['<p><b v-if="a" /><b v-else="c" /></p>', 'v-else="c"', 'Use v-else-if'],
  ['<p><b v-if="a" /><b v-else /><b v-else-if="c" /></p>', 'v-else-if="c"', 'never shown'],
  ['<p><Row v-for="a in b" /></p>', 'v-for="a in b"', 'have no key'],
  ['<transition-group><b v-for="(a, i) in b" :key="i" /></transition-group>', ':key="i"', 'An index as key'],
  ['<p v-model="a" />', 'v-model="a"', 'does nothing on <p>'],
  ['<input v-model="a && a.b">', 'v-model="a && a.b"', 'cannot assign'],
  ['<Row :a.sync="b.c > 0" />', ':a.sync="b.c > 0"', 'cannot assign'],
  ['<p><input v-for="{ a } in b" v-model="a"></p>', 'v-model="a"', 'it is a v-for alias'],
  ['<Row #default="{ a }"><input v-model="a"></Row>', 'v-model="a"', 'it is a slot parameter'],
  ['<Row v-model:a="b" />', 'v-model:a="b"', 'Write :a.sync'],
  ['<p v-on.stop="a" />', 'v-on.stop="a"', 'ignores modifiers'],
  ['<Row><template #a /><template v-slot:a /></Row>', '<template', 'A later slot named "a" replaces this one'],
  ['<Row><template scope="a" /></Row>', 'scope="a"', 'deprecated'],
]

test.each(ERRORS)('refuses %s, as Vue 2.7 does', (template, pointsAt, says) => {
  expect(mistakesIn(template)).toEqual([['error', pointsAt, expect.stringContaining(says)]])
  expect(buildsOnVue(template)).toBe(false)
})

test.each(WARNINGS)('warns of %s, which Vue 2.7 builds', (template, pointsAt, says) => {
  expect(mistakesIn(template)).toEqual([['warning', pointsAt, expect.stringContaining(says)]])
  expect(buildsOnVue(template)).toBe(true)
})

test.each([
  '<tr is="Row"><template #a /></tr>',
  '<p><input v-for="a in b" v-model="a.c"><input v-model="a"></p>',
  '<Row v-model="a" #default="{ a }" />',
  '<p><Row v-for="a in b" v-bind="a" /><template v-for="a in b" /></p>',
  '<input :type="a" :value="b" v-model="c">',
  '<p v-pre id="{{ a }}">{{ a b }} {{</p>',
  '<p @click.stop @submit="" @key="void(0)">{{ }}{{ /* later */ }}</p>',
])('finds nothing wrong with %s', (template) => {
  expect(mistakesIn(template)).toEqual([])
})

test('points into the later of two attributes of one name', () => {
  expect(mistakesIn('<p :class="a" :class="b c" />').map(([, pointsAt]) => pointsAt)).toEqual([':class="b c"', 'c'])
})

test("reports all of a template's mistakes, in their order", () => {
  const template = '<div :a="1 1"><p v-else>{{ 2 2 }}</p><span><input v-model="3"></div><b />'
  expect(mistakesIn(template).map(([, pointsAt]) => pointsAt)).toEqual([
    '1',
    'v-else',
    '2',
    '<span>',
    'v-model="3"',
    '<b',
  ])
})
