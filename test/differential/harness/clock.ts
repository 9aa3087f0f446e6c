/** Replaces `setTimeout`, so that a trace does not depend on how busy the machine is. */
export function installClock(afterEachTimer: () => Promise<void>) {
  const real = { setTimeout, clearTimeout }
  const timers = new Map<number, { due: number; callback: () => void }>()
  let now = 0
  let lastId = 0

  Object.assign(globalThis, {
    setTimeout(callback: (...args: unknown[]) => void, delay = 0, ...args: unknown[]) {
      timers.set(++lastId, { due: now + Number(delay), callback: () => callback(...args) })
      return lastId
    },
    clearTimeout: (id: number) => timers.delete(id),
  })

  async function advance(milliseconds: number) {
    const end = now + milliseconds
    for (;;) {
      const [id, timer] = [...timers].sort(([, a], [, b]) => a.due - b.due)[0] ?? []
      if (!timer || timer.due > end) break
      timers.delete(id)
      now = timer.due
      timer.callback()
      await afterEachTimer()
    }
    now = end
  }

  return { advance, uninstall: () => Object.assign(globalThis, real) }
}
