// Random sequences of lists, with keyed and unkeyed rows of several kinds.
import { createRandom } from '../../support/random'
import type { View } from '../harness/scenario'

const KINDS = ['element', 'element', 'other tag', 'component', 'swapping component', 'comment']

const TEMPLATE = `<div><template v-for="{ id, key, kind } in rows">
  <p v-if="kind === 'element'" :key="key" :title="id"><b>{{ id }}</b></p><i v-else-if="kind === 'other tag'" :key="key">{{ id }}</i>
  <item v-else-if="kind.endsWith('component')" :key="key" :id="id" :swaps="kind !== 'component'"/>
</template></div>`.replace(/\n\s*/g, '')

function render(h) {
  const row = ({ id, key, kind }) => {
    if (kind === 'comment') return h()
    if (kind.endsWith('component')) return h('item', { key, props: { id, swaps: kind !== 'component' } })
    return h(kind === 'element' ? 'p' : 'i', { key }, id)
  }
  return h('div', this.rows.map(row))
}

export function listScenario(seed: number, writtenAs: 'template' | 'render function'): View {
  const random = createRandom(seed)
  const keyedShare = random.pick([1, 1, 0.7, 0])
  let lastId = 0
  const newRow = () => ({
    id: ++lastId,
    key: random.chance(keyedShare) ? `k${lastId}` : undefined,
    kind: random.pick(KINDS),
  })
  const edits = [
    (rows) => random.shuffle(rows),
    (rows) => rows.toReversed(),
    (rows) => (random.chance(0.3) ? [] : rows.map(newRow)),
    (rows) => rows.filter(() => random.chance(0.7)),
    (rows) => rows.toSpliced(random.below(rows.length + 1), random.below(2), newRow(), newRow()),
    (rows) => [...rows.slice(1), ...rows.slice(0, 1)],
    (rows) => [...rows.slice(-1), newRow(), ...rows.slice(0, -1)],
    (rows) => rows.map((row) => (random.chance(0.2) ? { ...row, kind: random.pick(KINDS) } : row)),
    (rows) => rows.map((row) => (random.chance(0.3) ? { ...row, id: ++lastId } : row)),
  ]
  let rows = Array.from({ length: random.below(random.pick([9, 9, 40])) }, newRow)
  return {
    data: { rows },
    steps: Array.from({ length: 10 }, () => ({ rows: (rows = random.pick(edits)(random.pick(edits)(rows))) })),
    options({ log }) {
      const note = (hook) => [
        hook,
        function () {
          log(hook, this.id)
        },
      ]
      const item = {
        props: ['id', 'swaps'],
        render(h) {
          return h(this.swaps && this.id % 2 ? 'u' : 'a', this.id)
        },
        ...Object.fromEntries(['created', 'mounted', 'updated', 'destroyed'].map(note)),
      }
      return { components: { item }, ...(writtenAs === 'template' ? { template: TEMPLATE } : { render }) }
    },
  }
}
