// The table's state and operations, shared by its template and by the hand-written render functions.
import { createRows } from './rows.js'

export default {
  props: { size: { type: Number, required: true } },
  data: () => ({ rows: [], selected: null }),
  methods: {
    create() {
      this.rows = createRows(this.size)
    },
    createMany() {
      this.rows = createRows(this.size * 10)
    },
    append() {
      this.rows = this.rows.concat(createRows(this.size))
    },
    update() {
      for (let index = 0; index < this.rows.length; index += 10) this.rows[index].label += ' !'
    },
    swap() {
      const last = this.rows.length - 2
      const [displaced] = this.rows.splice(1, 1, this.rows[last])
      this.rows.splice(last, 1, displaced)
    },
    clear() {
      this.rows = []
    },
    select(id) {
      this.selected = id
    },
    remove(id) {
      const index = this.rows.findIndex((row) => row.id === id)
      this.rows.splice(index, 1)
    },
  },
}
