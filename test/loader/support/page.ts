import { JSDOM, VirtualConsole } from 'jsdom'
import type { Build, Files } from './bundlers'

/** Adds a `main.js` that offers `Vue` and the module of each `.vue` file in the top folder. */
export function withEntry(files: Files, more = ''): Files {
  const names = Object.keys(files).filter((name) => /^[^/]+\.vue$/.test(name))
  const lines = names.map(
    (name, index) =>
      `import * as m${index} from ${JSON.stringify(`./${name}`)}\nmodules[${JSON.stringify(name.slice(0, -4))}] = m${index}`,
  )
  return {
    ...files,
    'main.js': `import Vue from 'vue'\nwindow.Vue = Vue\nwindow.modules = {}\n${lines.join('\n')}\n${more}`,
  }
}

/** A build, running in a page of its own. Anything that it writes to the console as an error fails the call that caused it. */
export class Page {
  readonly window: any
  private readonly complaints: unknown[] = []

  constructor({ assets }: Pick<Build, 'assets'>, head = '') {
    const virtualConsole = new VirtualConsole()
    for (const kind of ['error', 'warn', 'jsdomError'])
      virtualConsole.on(kind, (message: unknown) => this.complaints.push(message))
    const html = `<head>${head}${assets['main.css'] ? `<style>${assets['main.css']}</style>` : ''}</head>`
    this.window = new JSDOM(html, { runScripts: 'outside-only', url: 'http://localhost/', virtualConsole }).window
    this.window.eval(assets['main.js'])
    this.check()
  }

  component(name: string): any {
    return this.window.modules[name].default
  }

  /** Mounts a component in the body, and returns its root element. */
  mount(name: string, data?: object): any {
    const vm = new this.window.Vue({ render: (h: any) => h(this.component(name), data) }).$mount()
    this.check()
    return this.window.document.body.appendChild(vm.$el)
  }

  text(name: string, data?: object): string {
    return this.mount(name, data).textContent.trim()
  }

  style(element: unknown, property: string): string {
    return this.window.getComputedStyle(element).getPropertyValue(property)
  }

  get css(): string {
    return [...this.window.document.querySelectorAll('style')].map((element) => element.textContent).join('\n')
  }

  private check(): void {
    if (this.complaints.length) throw new Error(this.complaints.splice(0).join('\n'))
  }
}
