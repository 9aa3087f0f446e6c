/** @jest-environment jsdom */
import { createRandom } from '../support/random'
import { loadOracle, loadOriel } from './harness/libraries'

const ROWS = {
  blocks: { template: '<ul><li v-for="id in ids" :key="id"><b>{{ id }}</b></li></ul>' },
  components: {
    render(h) {
      return h(
        'ul',
        this.ids.map((id) => h(this.$options.item, { key: id }, [id])),
      )
    },
    item: {
      render(h) {
        return h('li', this.$slots.default)
      },
    },
  },
}

/** Counts the nodes that one update puts into the list, moved ones included, and those that it takes out for good. */
async function countChanges(Vue, kind: string, before: number[], after: number[]) {
  const vm = new Vue({ ...ROWS[kind], item: { ...ROWS.components.item }, data: { ids: [...before] } }).$mount()
  const records = []
  new MutationObserver((batch) => records.push(...batch)).observe(vm.$el, { childList: true })
  vm.ids = [...after]
  await new Promise((resolve) => setTimeout(resolve))
  expect([...vm.$el.children].map((row) => Number(row.textContent))).toEqual(after)
  return {
    inserted: records.flatMap((record) => [...record.addedNodes]).length,
    removed: records.flatMap((record) => [...record.removedNodes]).filter((node) => !node.parentNode).length,
  }
}

/** Rows that keep their order need not move. Quadratic, and so independent of the runtime's own search. */
function fewestInsertions(before: number[], after: number[]) {
  const places = after.map((id) => before.indexOf(id)).filter((place) => place >= 0)
  const runs: number[] = []
  for (const place of places) runs.push(1 + Math.max(0, ...runs.filter((_, earlier) => places[earlier] < place)))
  return after.length - Math.max(0, ...runs)
}

const range = (length: number) => Array.from({ length }, (_, index) => index)

describe.each(Object.keys(ROWS))('a keyed list of %s', (kind) => {
  const Vue = loadOriel('production')
  const ids = range(8)

  test.each(range(9))('one insertion at %i is one DOM insertion', async (at) => {
    expect(await countChanges(Vue, kind, ids, ids.toSpliced(at, 0, 99))).toEqual({ inserted: 1, removed: 0 })
  })

  test.each(ids)('one removal at %i moves nothing', async (at) => {
    expect(await countChanges(Vue, kind, ids, ids.toSpliced(at, 1))).toEqual({ inserted: 0, removed: 1 })
  })

  test('random edits take the fewest moves, and never more than in Vue', async () => {
    const Oracle = loadOracle('production')
    for (const seed of range(100)) {
      const random = createRandom(seed)
      const before = range(random.below(15))
      const after = before.filter(() => random.chance(0.85))
      for (const id of range(random.below(3))) after.splice(random.below(after.length + 1), 0, 100 + id)
      for (let moves = random.below(5); moves > 0; moves--) {
        after.splice(random.below(after.length), 0, ...after.splice(random.below(after.length), 1))
      }
      const removed = before.filter((id) => !after.includes(id)).length
      const ours = await countChanges(Vue, kind, before, after)
      expect({ seed, ...ours }).toEqual({ seed, inserted: fewestInsertions(before, after), removed })
      expect(ours.inserted).toBeLessThanOrEqual((await countChanges(Oracle, kind, before, after)).inserted)
    }
  })
})
