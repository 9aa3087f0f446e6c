import { createRandom } from '../../../test/support/random.js'

/** Seeded, so that every contender gets the same data. */
export const random = createRandom(1)

const QUALITIES = ['quiet', 'narrow', 'bright', 'sturdy', 'painted', 'ancient', 'folding', 'round', 'polished', 'tall']
const MATERIALS = ['oak', 'brass', 'linen', 'slate', 'copper', 'glass', 'wicker', 'marble', 'pine', 'wool', 'clay']
const THINGS = ['lamp', 'bench', 'shutter', 'kettle', 'ladder', 'mirror', 'basket', 'clock', 'stool', 'vase', 'shelf']
const PEOPLE = ['Ada Okafor', 'Ben Larsen', 'Chen Wei', 'Dara Quinn', 'Elif Kaya', 'Femi Adler', 'Gita Rao']

export const phrase = () => `${random.pick(QUALITIES)} ${random.pick(MATERIALS)} ${random.pick(THINGS)}`
export const person = () => random.pick(PEOPLE)
export const times = (length, make) => Array.from({ length }, (_, index) => make(index))
