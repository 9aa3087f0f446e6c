import type { Scenarios } from '../../../differential/harness/scenario'
import { rerender, wait } from '../../../differential/harness/steps'
import { animating, finish, frames, whole } from '../steps'

const [on, off] = [{ on: true }, { on: false }]
const toggled = (attributes: string, child = '<p v-if="on"/>') => `<transition ${attributes} v-on="hooks">${child}</transition>`
const SHOWN = '<p v-show="on"/>'

export default {
  'default classes': animating(toggled(''), off, whole(on), whole(off)),
  'named classes, beside the element’s own': animating(toggled('name="fade"', '<p v-if="on" class="own" :class="{ bound: true }"/>'), off, whole(on), whole(off)),
  'custom classes, several to a phase': animating(
    toggled('enter-class="clear a" enter-active-class="going  b" enter-to-class="c" leave-class="" leave-active-class="going" leave-to-class="clear"'),
    off, whole(on), whole(off),
  ),
  'appear': animating(toggled('appear'), on, frames, finish(), whole(off), whole(on)),
  'appear with classes of its own': animating(toggled('appear appear-class="clear" appear-active-class="going" appear-to-class="there"'), on, frames, finish()),
  'appear with v-show': animating(toggled('appear', SHOWN), on, frames, finish()),
  'v-show': animating(toggled('', SHOWN), off, whole(on), whole(off)),
  'v-show reversed halfway': animating(toggled('', SHOWN), on, off, frames, on, frames, off, frames, finish(), wait(100_001)),
  'v-if reversed halfway': animating(toggled(''), off, on, frames, off, frames, on, frames, finish()),
  'reversed before the first frame': animating(toggled('', '<p v-if="on"/>') + toggled('', SHOWN), off, on, off, on, frames, finish(), wait(100_001)),
  'a render halfway keeps the classes': animating(toggled('', '<p v-if="on" :class="tone"/>'), { on: false, tone: 'a' }, on, { tone: 'b' }, frames, { tone: 'c' }, rerender, finish()),
  'a child’s own render halfway keeps the classes': animating(toggled('', '<live v-if="on" class="given"/>'), { on: false, tone: 'a' }, on, frames, { tone: 'b' }, finish()),
  'a name that changes with the state is used for the leave': animating(toggled(':name="name"', '<p :key="name"/>'), { name: 'fade' }, whole({ name: 'spin' })),
  'an animation': animating(toggled('name="spin"'), off, whole(on), whole(off)),
  'waits for every property': animating(toggled('name="pair"'), off, on, frames, finish('opacity'), finish('width')),
  'waits for the longer of a transition and an animation': animating(toggled('name="mixed"'), off, on, frames, finish('opacity'), finish('spin')),
  'type says which to wait for': animating(toggled('name="mixed" type="transition"'), off, on, frames, finish('opacity')),
  'a timer ends it when no event comes': animating(toggled('name="idle"'), off, on, frames, wait(99_999), wait(2)),
  'a descendant’s transition does not end it': animating(toggled('name="nested"', '<p v-if="on"><b/></p>'), off, on, frames, finish(), wait(100_001)),
  'without styles it ends by itself': animating(toggled('name="none"'), off, on, frames, off, frames),
  'an explicit duration': animating(toggled(':duration="50"'), off, on, frames, finish(), wait(49), wait(1), off, frames, wait(50)),
  'explicit durations for each direction, as text too': animating(toggled(':duration="{ enter: 0, leave: `30` }"'), off, on, frames, wait(0), off, frames, wait(29), wait(1)),
  'a hook that takes a callback decides the end': animating('<transition @enter="hold" @leave="hold"><p v-if="on"/></transition>', off, whole(on), (vm) => vm.$options.done(), whole(off), (vm) => vm.$options.done()),
  'out-in': animating(toggled('mode="out-in"', '<component :is="view"/>'), { view: 'one' }, whole({ view: 'two' }), finish()),
  'in-out': animating(toggled('mode="in-out"', '<component :is="view"/>'), { view: 'one' }, whole({ view: 'two' }), finish()),
  'a kept component returns halfway through its leave': animating(
    toggled('', '<keep-alive><component :is="view"/></keep-alive>'),
    { view: 'one' },
    { view: 'two' }, frames, { view: 'one' }, frames, finish(), wait(100_001),
  ),
  'an SVG element': animating(`<svg>${toggled('', '<circle v-if="on" r="1" class="own"/>')}</svg>`, off, whole(on), whole(off)),
  'a parent that goes halfway through': animating(`<section v-if="there">${toggled('')}</section>`, { there: true, on: true }, off, frames, { there: false }, frames, wait(100_001)),
  'transition data in a render function': {
    data: off,
    options: () => ({ render(h) { return h('div', [this.on && h('p', { transition: 'fade' }), this.on && h('b', { transition: { name: 'spin' } })]) } }),
    steps: [...whole(on), ...whole(off)],
  },
} satisfies Scenarios
