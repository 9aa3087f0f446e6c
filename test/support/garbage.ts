// For tests of what is freed. V8's optimiser holds the objects that it is at work on, and on a busy machine it may take
// longer than any number of collections, so it is waited for. A WeakRef holds its target until the task is over.

/** Give these to Chromium. */
export const GC_ARGUMENTS = ['--js-flags=--expose-gc --allow-natives-syntax']

/** Put this in the page. It defines `collectGarbage`. */
export const GC_SCRIPT = `<script>
  async function collectGarbage() {
    for (let round = 0; round < 3; round++) {
      await new Promise(requestAnimationFrame)
      ;%FinalizeOptimization()
      await gc({ type: 'major', execution: 'async' })
    }
  }
</script>`
