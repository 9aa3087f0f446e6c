// What a user's host has been told about one element. Patching may say the same thing twice, or from several vnodes,
// and the host hears only of changes.
import { dictionary } from '../../contract/keys'
import { camelize, capitalize } from '../../contract/names'
import type { Dictionary } from '../../contract/types'
import type { EventKey, Invoker } from '../vdom/listeners'
import type { RendererOptions } from './options'

type Style = Dictionary<unknown>

function isSameStyle(left: Style, right: Style): boolean {
  const names = [...Object.keys(left), ...Object.keys(right)]
  return names.every((name) => Object.is(left[name], right[name]))
}

const listenerName = ({ name, capture, passive }: EventKey): string =>
  `on${capitalize(camelize(name))}${capture ? 'Capture' : ''}${passive ? 'Passive' : ''}`

export class Props {
  private readonly values_ = dictionary<unknown>()
  /** An element has several listeners for one event when it is a component's root, and its host takes one. */
  private readonly invokers_ = dictionary<Invoker[]>()
  private style_: Style = {}
  private isHidden_ = false

  constructor(
    private readonly options_: RendererOptions,
    private readonly element_: object,
  ) {}

  set_(name: string, value: unknown): void {
    const previous = this.values_[name] ?? null
    const next = (this.values_[name] = value ?? null)
    if (!Object.is(previous, next)) this.options_.patchProp(this.element_, name, previous, next)
  }

  setStyle_(style: Style): void {
    this.style_ = style
    const shown = Object.assign({}, style, this.isHidden_ && { display: 'none' })
    if (!isSameStyle(shown, (this.values_.style as Style | null) || {})) this.set_('style', shown)
  }

  hide_(isHidden: boolean): void {
    this.isHidden_ = isHidden
    this.setStyle_(this.style_)
  }

  listen_(event: EventKey, invoker: Invoker): void {
    const name = listenerName(event)
    const earlier = this.invokers_[name] || []
    this.invokers_[name] = [...earlier, invoker]
    if (earlier.length) return
    this.set_(name, (...args: unknown[]) => this.invokers_[name].map((each) => each(...args)).pop())
  }

  unlisten_(event: EventKey, invoker: Invoker): void {
    const name = listenerName(event)
    const rest = (this.invokers_[name] = (this.invokers_[name] || []).filter((each) => each !== invoker))
    if (!rest.length) this.set_(name, null)
  }
}
