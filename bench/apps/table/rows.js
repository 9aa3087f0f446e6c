import { phrase, times } from '../shared/sample-data.js'

let lastId = 0

export const createRows = (count) => times(count, () => ({ id: ++lastId, label: phrase() }))
