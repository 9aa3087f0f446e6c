// What a user does to the page, as steps of a view.
import type { Context } from './play'

type Action = (vm: unknown, context: Context) => unknown

export function dispatch(element: Element, type: string, fields: object = {}) {
  const event = new Event(type, { bubbles: true, cancelable: true })
  return element.dispatchEvent(Object.assign(event, fields))
}

/** Records whether the event's default action was left alone. */
export const fire =
  (selector: string, type: string, fields?: object): Action =>
  (_, { find }) =>
    dispatch(find(selector), type, fields)

export const click =
  (selector: string): Action =>
  (_, { find }) =>
    find(selector).click()

export const focus =
  (selector: string): Action =>
  (_, { find }) =>
    find(selector).focus()

export const type =
  (selector: string, text: string): Action =>
  (_, { find }) =>
    void dispatch(Object.assign(find(selector), { value: text }), 'input')

export const choose =
  (selector: string, ...indexes: number[]): Action =>
  (_, { find }) => {
    const select = find(selector)
    if (select.multiple) [...select.options].forEach((option, index) => (option.selected = indexes.includes(index)))
    else select.selectedIndex = indexes[0]
    dispatch(select, 'change')
  }

export const wait =
  (milliseconds: number): Action =>
  (_, { advance }) =>
    advance(milliseconds)

export const rerender = (vm: any) => vm.$forceUpdate()

export const readData = (vm: any) => vm.$data
