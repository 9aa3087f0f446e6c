import { describeInChromium } from '../support/chromium'
import { GC_ARGUMENTS, GC_SCRIPT } from '../support/garbage'
import { usePages } from './page'

declare const Vue: any
declare const collectGarbage: () => Promise<void>

/** Runs in the page. The app, its store and its component definitions stay alive while the rows come and go. */
async function mountAndDrop(how: string) {
  const COUNT = 10_000
  const [instances, elements] = [[], []]
  const store = new Vue({ data: { tick: 0, list: [] }, computed: { double: (vm) => vm.tick * 2 } })
  const shared = Vue.ref(0)
  const sharedDouble = Vue.computed(() => shared.value * 2)

  const holdOnTo = (vm) => Object.defineProperty(vm, 'self', { get: () => vm })
  const base = {
    props: ['id'],
    inject: ['store'],
    computed: { label: (vm) => vm.id + store.double + store.list.length },
    watch: { 'store.list': { handler() {}, deep: true } },
    directives: { mark() {} },
    created() {
      if (how === 'give each an accessor') holdOnTo(this)
    },
    beforeDestroy() {
      if (how === 'give one an accessor' && this.id === 9) holdOnTo(this)
    },
    mounted() {
      instances.push(new WeakRef(this))
      elements.push(new WeakRef(this.$el), new WeakRef(this.$el.firstChild))
      if (how === 'keep one' && this.id === 0) window['kept'] = () => this
    },
  }
  const components = {
    plain: {
      extends: base,
      template: '<p v-mark ref="p"><b @click="store.tick++">{{ label }}</b><i><u>static</u></i><slot/></p>',
    },
    composed: {
      extends: base,
      template: '<p><input v-model="text"><slot :total="total"/></p>',
      setup() {
        Vue.watch(sharedDouble, () => {})
        Vue.watchPostEffect(() => store.tick)
        Vue.effectScope().run(() => Vue.watchEffect(() => shared.value))
        return { text: Vue.ref(''), total: Vue.computed(() => sharedDouble.value + 1) }
      },
    },
    pure: { functional: true, render: (h, { props }) => h('plain', { props }, [store.tick]) },
    lazy: (resolve) => resolve({ extends: base, template: '<p><b>{{ label }}</b></p>' }),
  }
  for (const [name, component] of Object.entries(components)) Vue.component(name, component)

  let app = new Vue({
    el: '#app',
    data: { size: COUNT / 5, shown: true, flipped: false },
    provide: { store },
    template: `<main><section v-if="shown"><div v-for="(_, id) in size" :key="id">
      <plain :id="id" ref="rows" @save="flipped = true" @click.native="flipped = true">{{ id }}</plain>
      <transition :css="false"><composed :id="id" #default="{ total }"><b>{{ total }}</b></composed></transition>
      <pure :id="id"/>
      <keep-alive><lazy v-if="flipped" :id="id"/><composed v-else :id="id"/></keep-alive>
    </div></section></main>`,
  })
  app.flipped = true
  store.tick++
  shared.value++
  await Vue.nextTick()

  if (how === 'destroy the root') {
    app.$destroy()
    app.$el.remove()
  } else {
    if (how === 'empty the list') app.size = 0
    else app.shown = false
    window['app'] = app
  }
  app = undefined
  window['shared'] = [store, shared, sharedDouble]
  await Vue.nextTick()
  window['survivors'] = async () => {
    await collectGarbage()
    const alive = (references) => references.filter((reference) => reference.deref()).length
    return { mounted: instances.length, instances: alive(instances), elements: alive(elements) }
  }
}

/** Runs in the page. One component is the first to give an object accessors in this way, and is then dropped. */
async function useOnceAndDrop(how: string) {
  window['bystanders'] = [Vue.observable({}), Vue.readonly({}), new Vue()]
  const uses = {
    $props: (vm) => vm.$props,
    $set: (vm) => vm.$set(vm.handlers, 'click', () => vm),
    readonly: (vm) => (vm.kept = Vue.readonly({ vm })),
  }
  const Once = Vue.extend({ props: ['id'], data: () => ({ handlers: {} }) })
  const reference = new WeakRef(new Once())
  uses[how](reference.deref())
  await collectGarbage()
  return !reference.deref()
}

describeInChromium('the first component', () => {
  const visit = usePages(GC_ARGUMENTS)

  test.each(['$props', '$set', 'readonly'])('to use %s is collected like any other', async (how) => {
    const { page } = await visit(`${GC_SCRIPT}<script src="/dist/vue.min.js"></script>`)
    expect(await page.evaluate(useOnceAndDrop, how)).toBe(true)
  })
})

describeInChromium('10,000 components that watched shared state', () => {
  const visit = usePages(GC_ARGUMENTS)

  async function survivors(file: string, how: string) {
    const { page, problems } = await visit(`<p id="app"></p>${GC_SCRIPT}<script src="/dist/${file}"></script>`)
    await page.evaluate(mountAndDrop, how)
    expect(problems).toEqual([])
    return page.evaluate<any>('survivors()')
  }

  test.each([
    ['vue.min.js', 'empty the list'],
    ['vue.min.js', 'hide their parent'],
    ['vue.min.js', 'destroy the root'],
    ['vue.min.js', 'give each an accessor'],
    ['vue.min.js', 'give one an accessor'],
    ['vue.js', 'empty the list'],
  ])('are all collected, with their DOM (%s, %s)', async (file, how) => {
    expect(await survivors(file, how)).toEqual({ mounted: 10_000, instances: 0, elements: 0 })
  })

  test('the count notices an instance that the app holds on to', async () => {
    expect((await survivors('vue.min.js', 'keep one')).instances).toBeGreaterThan(0)
  })
})
