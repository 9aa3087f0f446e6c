// The operations of js-framework-benchmark's keyed table.
import { click, scale } from '../shared/scenario.js'

export const size = 1000 * scale

export const onThousand = [
  { name: 'create 1,000 rows', plan: () => click('#create'), heap: '1,000 rows' },
  { name: 'replace all', plan: () => click('#create') },
  { name: 'update every tenth', plan: () => click('#update'), repeat: 3 },
  { name: 'select', plan: (turn) => click(`tr:nth-child(${turn + 2}) .select`), repeat: 5 },
  { name: 'swap', plan: () => click('#swap'), repeat: 3 },
  { name: 'remove', plan: () => click('tr:nth-child(4) .remove'), repeat: 3 },
  { name: 'append 1,000 rows', plan: () => click('#append') },
  { name: 'clear', plan: () => click('#clear') },
]

export const onTenThousand = [
  { name: 'create 10,000 rows', plan: () => click('#createMany'), heap: '10,000 rows', slow: true },
  { plan: () => click('#clear') },
]
