import { list, type AtRule, type Declaration } from 'postcss'

const ANIMATION_PROPERTY = /^(?:-\w+-)?animation(?:-name)?$/i

/** A string, or a word with the parenthesis that makes it a function. */
const WORD = /"[^"]*"?|'[^']*'?|[\w\\\u0080-\uffff-]+\(?/g

export const isKeyframes = (rule: AtRule): boolean => /^(?:-\w+-)?keyframes$/i.test(rule.name)

export const mayNameKeyframes = (declaration: Declaration): boolean => ANIMATION_PROPERTY.test(declaration.prop)

/** Makes a style sheet's keyframes private to its component. Animations that name other keyframes stay as they are. */
export function renameKeyframes(keyframes: AtRule[], animations: Declaration[], id: string): void {
  if (keyframes.length === 0) return
  const isQuoted = (name: string): boolean => name[0] === '"' || name[0] === "'"
  const bare = (name: string): string => (isQuoted(name) ? name.slice(1, -1) : name)
  const rename = (name: string): string => (isQuoted(name) ? `${name.slice(0, -1)}-${id}${name[0]}` : `${name}-${id}`)

  const names = new Set(keyframes.map((rule) => bare(rule.params)))
  for (const rule of keyframes) rule.params = rename(rule.params)

  // An animation has one name. A second match, as in `reverse 1s reverse`, is a keyword.
  function renameIn(animation: string): string {
    for (const { 0: word, index } of animation.matchAll(WORD)) {
      if (names.has(bare(word))) return animation.slice(0, index) + rename(word) + animation.slice(index + word.length)
    }
    return animation
  }
  for (const declaration of animations) declaration.value = list.comma(declaration.value).map(renameIn).join(', ')
}
