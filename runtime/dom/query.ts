import { warn } from '../shared/warn'

/** The element to mount on. A selector that finds none gives a detached one, so that the instance still works. */
export function query(target: string | Element): Element {
  if (typeof target !== 'string') return target
  const element = document.querySelector(target)
  if (__DEV__ && !element) warn(`Cannot find element: ${target}. Mount after it is in the page.`)
  return element || document.createElement('div')
}
