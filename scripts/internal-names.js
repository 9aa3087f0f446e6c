// Properties that only the runtime's own code reads. Builds for production and for bundlers give them short names, which
// users' minifiers cannot do. A name belongs here only if Vue 2.7, the DOM and the language have no such property on any
// object that the runtime touches, and if the source never spells it as a string.
const NAMES = {
  reactivity: `
    notifiedIn abandon afterFlush beforeRun beginRun cellsRead compute currentRun cursor dropLinksAfter endRun firstSource firstSubscriber
    invalidate isQueued lastSubscriber nextSource nextSubscriber previousSubscriber read readInRun
    runsInFlush scope source subscriber unsubscribe`,
  vdom: `
    anchor inside position baked block constant createText dynamic features holes hostScope ignores index initial isIntact keptNodes
    kind namespace node nodes ownScope part plan prototypes reach root updateElement updateListeners`,
  component: `
    castsToTrue definition emptyCells hydrating isBoolean keyOfAttribute
    _classProps _computeds _handlers _onRootReplaced _passedCells _plainC _propsObject _state _vnodeTag`,
  api: 'alwaysCalls cleanup hasValue isDeep isList isSync onCleanup runCleanup start',
  dom: 'begin endIfInstant finish onFinished perform propertyCount total _isHiddenByShow _prevStyle',
}

const LETTERS = 'tenrisoaclufdhpmvygbwkxjqzABCDEFGHIJKLMNOPQRSTUVWXYZ'

/** Users and libraries put their own names on instances and elements, so ours keep a prefix there. */
function shortName(name, index) {
  const letters = LETTERS[index % LETTERS.length] + (index < LETTERS.length ? '' : LETTERS[0])
  return name.startsWith('_') ? `_$${letters}` : letters
}

const names = Object.values(NAMES).flatMap((list) => list.trim().split(/\s+/))

/** Options for esbuild. */
module.exports = {
  mangleProps: new RegExp(`^(?:${names.join('|')})$`),
  mangleCache: Object.fromEntries(names.map((name, index) => [name, shortName(name, index)])),
}
