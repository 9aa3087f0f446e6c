// An app of 2,000 small components: 40 teams of 50 (five for the team, and five for each of its nine tasks).
import { mount } from 'framework'
import { person, phrase, random, times } from '../shared/sample-data.js'
import { defineScenario, scale } from '../shared/scenario.js'
import SalesReport from './SalesReport.vue'
import TaskOverview from './TaskOverview.vue'

let lastId = 0
let app

const createTask = () => ({
  id: ++lastId,
  title: `Repair the ${phrase()}`,
  owner: person(),
  points: random.below(8),
  done: random.chance(0.3),
  note: '',
})

const createTeam = (index) => ({ id: index, name: `Team ${index + 1}`, tasks: times(9, createTask) })

const createSale = (index) => ({
  id: index,
  region: random.pick(['north', 'east', 'south', 'west']),
  price: 1 + random.below(200),
  quantity: 1 + random.below(5),
  refunded: random.chance(0.1),
})

const mounting = (component, data) => () => {
  app = mount(component, { load: () => data })
}

function unmount() {
  app.unmount()
  app = null
}

function updateOne(turn) {
  const task = app.vm.teams[turn].tasks[turn % 9]
  return () => task.points++
}

function type(turn) {
  const input = document.querySelector('input')
  input.value += 'the quick brown fox '[turn]
  return () => input.dispatchEvent(new Event('input', { bubbles: true }))
}

function updateAll() {
  app.vm.settings.compact = !app.vm.settings.compact
  for (const team of app.vm.teams) {
    for (const task of team.tasks) {
      task.points++
      task.done = !task.done
    }
  }
}

function reorder() {
  const teams = random.shuffle(app.vm.teams)
  const tasks = teams.map((team) => random.shuffle(team.tasks))
  return () => {
    app.vm.teams = teams
    teams.forEach((team, index) => (team.tasks = tasks[index]))
  }
}

const onComponents = [
  {
    name: 'mount',
    plan: () => mounting(TaskOverview, times(40 * scale, createTeam)),
    firstRun: 'first mount',
    heap: '2,000 components',
  },
  { name: 'update one', plan: updateOne, repeat: 20 },
  { name: 'type', plan: type, repeat: 20 },
  { name: 'update all', plan: () => updateAll },
  { name: 'reorder', plan: reorder },
  { name: 'destroy', plan: () => unmount },
]

const onObjects = [
  {
    name: 'observe 50,000 objects',
    plan: () => mounting(SalesReport, times(50_000 * scale, createSale)),
    heap: '50,000 objects',
  },
  { name: 'recompute over them', plan: (turn) => () => app.vm.sell(turn), repeat: 2 },
  { plan: () => unmount },
]

defineScenario(onComponents, onObjects)
