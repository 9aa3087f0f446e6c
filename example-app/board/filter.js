export const createFilter = () => ({ text: '', labels: [] })

/** A card passes if it holds every word of the text, and one of the labels. */
export function passes({ text, labels }, card) {
  const content = [card.title, card.notes, card.owner, ...card.labels].join(' ').toLowerCase()
  const words = text.toLowerCase().split(' ')
  const hasLabel = labels.length === 0 || labels.some((label) => card.labels.includes(label))
  return hasLabel && words.every((word) => content.includes(word))
}
