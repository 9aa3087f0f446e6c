// When the last object of a layout is collected, V8 forgets the layout and discards all code that it optimised for it.
// A page that is left and visited again would start cold. So each component keeps an empty twin of one instance and of
// the objects that are made for it key by key (bench: app). `specimens.ts` does the same for the runtime's classes.
import { CELLS } from '../reactivity/observe'
import { EMPTY } from '../shared/pollution'
import { sharedGetters } from '../shared/properties'
import { hasOwn } from '../shared/values'
import type { Constructor, Instance } from './instance'

/** Gives `twin` the properties of `model`, without the values. */
function copyLayout(model: object, twin = Object.create(Object.getPrototypeOf(model))): object {
  for (const key of Object.getOwnPropertyNames(model)) {
    const own = Object.getOwnPropertyDescriptor(model, key)!
    if ('value' in own) own.value = typeof own.value === 'number' ? own.value : null
    else if (!sharedGetters.has(own.get!)) break
    Object.defineProperty(twin, key, own)
  }
  return twin
}

export function keepTwin(vm: Instance): void {
  const Ctor = vm.constructor as Constructor
  // Only a constructor that `extend` made can be told to leave an instance empty.
  if (Ctor._twins || !hasOwn(Ctor, '_twins')) return
  const { $options } = vm
  const twin = new Ctor(EMPTY)
  twin[CELLS] = undefined
  Ctor._twins = [$options, $options.propsData, vm.$slots, vm.$scopedSlots, vm._computeds, vm._handlers, vm.$vnode?.data]
    .map((part) => part && copyLayout(part))
    .concat(copyLayout(vm, twin))
}
