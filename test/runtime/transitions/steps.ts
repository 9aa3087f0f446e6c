// Every transition in the style sheet lasts for minutes, so it ends only when a step says so, on any machine.
import type { Step, View } from '../../differential/harness/scenario'

const frame = () => new Promise(requestAnimationFrame)

function describeAnimation(animation: any) {
  const { target } = animation.effect
  const name = animation.transitionProperty ?? animation.animationName
  return [target, name, animation.effect.getKeyframes().map((keyframe) => keyframe[name])]
}

/** Lets a transition get under way, holds it halfway, and records what is animating. */
export async function frames() {
  for (let count = 0; count < 3; count++) await frame()
  for (const animation of document.getAnimations()) {
    animation.pause()
    animation.currentTime = Number(animation.effect.getComputedTiming().endTime) / 2
  }
  return document.getAnimations().map(describeAnimation)
}

/** Ends the running animations, or only those of the given name or property. */
export const finish = (only?: string) => () => {
  for (const animation of document.getAnimations()) {
    if (!only || describeAnimation(animation)[1] === only) animation.finish()
  }
  return frames()
}

/** A change, from start to finish. */
export const whole = (change: Step): Step[] => [change, frames, finish()]

const EVENTS = ['enter', 'leave'].flatMap((phase) => [`before-${phase}`, phase, `after-${phase}`, `${phase}-cancelled`])

/** In the template, `v-on="hooks"` records each hook with the element's classes. */
export const animating = (template: string, data: Record<string, unknown>, ...steps: (Step | Step[])[]): View => ({
  template: `<div>${template}</div>`,
  data,
  steps: steps.flat(),
  options: ({ log }) => ({
    computed: {
      hooks: () =>
        Object.fromEntries(EVENTS.map((name) => [name, (el) => log(name, el, el.className, el.isConnected)])),
    },
    methods: {
      hold(_, done) {
        this.$options.done = done
      },
    },
    components: {
      one: { template: '<p class="one"/>' },
      two: { template: '<b/>' },
      live: { template: '<p :class="$root.tone">{{ $root.tone }}</p>' },
      row: { props: ['id'], template: '<li class="row">{{ id }}</li>' },
    },
  }),
})
