// A scenario says what to do, never what should come of it: the expected trace is whatever Vue 2.7.16 records.
import type { Context } from './play'
import type { Recorder } from './recorder'

export type Script = (context: Context) => unknown

/** New values for the root's data, or an action, whose result is recorded. */
export type Step = Record<string, unknown> | ((vm: any, context: Context) => unknown)

interface Traits {
  /** Development builds warn. Without this flag, a warning from the oracle is a mistake in the scenario. */
  warns?: boolean
  /** What follows the misuse is unspecified in production. */
  developmentOnly?: boolean
}

/** An app that is mounted, taken through its steps and destroyed. The page is recorded after each step. */
export interface View extends Traits {
  template?: string
  data?: Record<string, unknown>
  options?: (recorder: Recorder) => Record<string, any> & ThisType<any>
  steps?: Step[]
  /** It cannot be rendered on a server. */
  needsDom?: boolean
}

export type Scenario = Script | View | (Traits & { run: Script })
export type Scenarios = Record<string, Scenario>

export const isView = (scenario: Scenario): scenario is View => typeof scenario === 'object' && !('run' in scenario)
export const isState = (step: Step): step is Record<string, unknown> => typeof step === 'object'
export const traitsOf = (scenario: Scenario): Traits => (typeof scenario === 'object' ? scenario : {})

/** Observing changes an object, so each run gets its own copy of a scenario's data. */
export function copy(value: any): any {
  if (Array.isArray(value)) return value.map(copy)
  if (value?.constructor !== Object || Object.isFrozen(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]))
}

/** Options cache their constructor, which would carry one library into the run of another. */
function withOwnComponents(options: any, copies = new Map()): any {
  if (typeof options !== 'object') return options
  if (copies.has(options)) return copies.get(options)
  const own = { ...options }
  copies.set(options, own)
  const components = Object.entries(options.components ?? {})
  if (components.length) {
    own.components = Object.fromEntries(components.map(([name, child]) => [name, withOwnComponents(child, copies)]))
  }
  return own
}

export function rootOptions({ template, data, options }: View, recorder: Recorder) {
  const root: Record<string, any> = { ...(template && { template }), ...(data && { data: () => copy(data) }) }
  return withOwnComponents(Object.assign(root, options?.(recorder)))
}

/** Marks each of the scenarios as one that warns. */
export function warning(scenarios: Scenarios): Scenarios {
  const mark = (scenario: Scenario) => ({
    ...(typeof scenario === 'object' ? scenario : { run: scenario }),
    warns: true,
  })
  return Object.fromEntries(Object.entries(scenarios).map(([name, scenario]) => [name, mark(scenario)]))
}
