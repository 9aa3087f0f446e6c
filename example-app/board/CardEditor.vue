<template>
  <dialog aria-labelledby="editor-title" @close="$emit('close', $el.returnValue, draft)">
    <form method="dialog">
      <h2 id="editor-title">Edit card</h2>
      <label class="field">
        Title
        <input v-model.trim="draft.title" required pattern=".*\S.*" />
      </label>
      <label class="field">
        Notes
        <textarea v-model.trim="draft.notes" rows="3" />
      </label>
      <div class="pair">
        <label class="field">
          Column
          <select v-model="draft.column">
            <option v-for="({ title }, index) in columns" :key="index" :value="index">{{ title }}</option>
          </select>
        </label>
        <label class="field">
          Owner
          <select v-model="draft.owner">
            <option value="">Nobody</option>
            <option v-for="person in people" :key="person">{{ person }}</option>
          </select>
        </label>
      </div>
      <div class="field">
        <span id="editor-labels">Labels</span>
        <LabelPicker v-model="draft.labels" aria-labelledby="editor-labels" />
      </div>
      <footer>
        <button class="primary" value="save">Save</button>
        <button value="cancel" formnovalidate>Cancel</button>
        <button class="delete quiet" value="delete" formnovalidate>Delete</button>
      </footer>
    </form>
  </dialog>
</template>

<script>
import LabelPicker from './LabelPicker.vue'
import { PEOPLE } from './project.js'

// A modal <dialog> holds the focus, closes on Escape, and reports the value of the button that closed it.
export default {
  components: { LabelPicker },
  props: { card: { type: Object, required: true }, columns: { type: Array, required: true } },
  data() {
    return { draft: { ...this.card }, people: PEOPLE }
  },
  mounted() {
    this.$el.showModal()
  },
}
</script>

<style scoped>
dialog {
  width: 480px;
  padding: 24px;
  border: 0;
  border-radius: 16px;
  background: var(--surface);
  color: inherit;
  box-shadow: var(--shadow-raised);
}

dialog::backdrop {
  background: rgb(20 28 30 / 45%);
}

form {
  display: grid;
  gap: 16px;
}

h2 {
  font: 700 22px var(--serif);
}

.field {
  display: grid;
  gap: 6px;
  font-weight: 600;
}

input,
select,
textarea {
  width: 100%;
  font-weight: 400;
  outline-offset: -1px;
}

textarea {
  resize: vertical;
}

.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 12px;
}

footer {
  display: flex;
  gap: 8px;
  margin-top: 8px;
}

.delete {
  margin-left: auto;
  color: var(--red);
}
</style>
