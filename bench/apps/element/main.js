import { mount, nextTick } from 'framework'
import { person, phrase, random, times } from '../shared/sample-data.js'
import { defineScenario } from '../shared/scenario.js'
import OrderTable from './OrderTable.vue'

let lastId = 0
let app

const createOrders = () =>
  times(200, () => ({
    id: ++lastId,
    customer: person(),
    item: phrase(),
    total: random.below(90_000) / 100,
    paid: random.chance(0.7),
  }))

/** The table finishes a change over several ticks: columns, then rows, then its layout. */
const overTicks = (action) => async () => {
  action()
  for (let tick = 0; tick < 4; tick++) await nextTick()
}

const withOrders = (action) => () => {
  const orders = createOrders()
  return overTicks(() => action(orders))
}

const withTable = (action) => (turn) => overTicks(() => action(app.vm.$refs.table, app.vm.orders[turn]))

defineScenario([
  { name: 'mount 200 rows', plan: withOrders((orders) => (app = mount(OrderTable, { load: () => orders }))) },
  { name: 'replace all', plan: withOrders((orders) => (app.vm.orders = orders)) },
  { name: 'edit a cell', plan: withTable((table, order) => (order.paid = !order.paid)), repeat: 3 },
  { name: 'tick a row', plan: withTable((table, order) => table.toggleRowSelection(order)), repeat: 3 },
  { name: 'sort', plan: withTable((table) => table.sort('total', 'ascending')) },
  { name: 'destroy', plan: () => app.unmount },
])
