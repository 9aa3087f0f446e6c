import { reactive } from 'vue'
import { EXAMPLES } from './examples.js'

/** What is in the editors. It lives outside the page, so that it survives a visit to the board. */
export const draft = reactive({ template: EXAMPLES[0].template, data: EXAMPLES[0].data })
