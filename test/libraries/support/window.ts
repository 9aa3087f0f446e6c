/**
 * Runs in each page before its scripts. It makes time and chance the same for all contenders, however busy the machine
 * is, and adds `log(…)` for the apps and `settle(time)` for the tests.
 */
export function prepareWindow(): void {
  const START = Date.UTC(2024, 2, 15, 12)
  const FRAME = 16
  const realFrame = window.requestAnimationFrame.bind(window)
  const timers = new Map<number, { due: number; callback: () => void; period?: number }>()
  const entries: unknown[] = []
  let now = 0
  let lastTimer = 0
  let seed = 1

  function schedule(callback: () => void, delay = 0, period?: number): number {
    timers.set(++lastTimer, { due: now + Math.max(+delay || 0, 1), callback, period })
    return lastTimer
  }

  const cancel = (id: number) => timers.delete(id)
  const takeLog = () => entries.splice(0)

  const nextTask = () =>
    new Promise((resolve) => {
      const channel = new MessageChannel()
      channel.port1.onmessage = resolve
      channel.port2.postMessage(0)
    })

  async function advance(time: number): Promise<void> {
    const end = now + time
    for (;;) {
      await nextTask()
      const [first] = [...timers].sort(([, left], [, right]) => left.due - right.due)
      if (!first || first[1].due > end) break
      const [id, timer] = first
      now = timer.due
      if (timer.period) timer.due += timer.period
      else timers.delete(id)
      timer.callback()
    }
    now = end
  }

  /** One line a tag. Each loader has scope ids of its own, so they are numbered. */
  function markup(): string {
    const ids: string[] = []
    const number = (id: string) => `data-v-${ids.includes(id) ? ids.indexOf(id) : ids.push(id) - 1}`
    return document.body.outerHTML.replace(/data-v-[\da-f]{8}/g, number).replaceAll('<', '\n<')
  }

  async function settle(time: number) {
    await document.fonts.ready
    // The browser reports scrolling, resizing and intersections with real frames.
    for (let round = 0; round < 2; round++) {
      await new Promise((resolve) => realFrame(() => realFrame(resolve)))
      await advance(time)
    }
    return {
      log: takeLog(),
      address: location.pathname + location.search + location.hash,
      focus: [...document.body.querySelectorAll('*')].indexOf(document.activeElement!),
      controls: [...document.querySelectorAll<any>('input, select, textarea')].map(
        ({ value, checked }) => `${value} ${checked}`,
      ),
      markup: markup(),
    }
  }

  Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647
  Object.assign(window, {
    settle,
    takeLog,
    log: (...parts: unknown[]) =>
      void entries.push(parts.map((part) => (typeof part === 'string' ? part : JSON.stringify(part))).join(' ')),
    setTimeout: (callback: any, delay?: number, ...args: unknown[]) => schedule(() => callback?.(...args), delay),
    setInterval: (callback: any, period = 1) => schedule(callback, period, period || 1),
    requestAnimationFrame: (callback: any) => schedule(() => callback(now), FRAME - (now % FRAME)),
    clearTimeout: cancel,
    clearInterval: cancel,
    cancelAnimationFrame: cancel,
    Date: new Proxy(Date, {
      construct: (target, args, derived) => Reflect.construct(target, args.length ? args : [START + now], derived),
      get: (target, key) => (key === 'now' ? () => START + now : Reflect.get(target, key)),
    }),
  })
  performance.now = () => now
  Object.defineProperty(Event.prototype, 'timeStamp', { get: () => now })
}
