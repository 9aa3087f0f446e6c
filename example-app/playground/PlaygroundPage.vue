<template>
  <div class="playground">
    <header>
      <div>
        <h1>Template playground</h1>
        <p class="lead">Type a template, and follow it through Oriel’s compiler to the page.</p>
      </div>
      <div class="examples" role="group" aria-label="Examples">
        <button
          v-for="{ title, template, data } in EXAMPLES"
          :key="title"
          :aria-pressed="String(template === draft.template)"
          @click="Object.assign(draft, { template, data })"
        >
          {{ title }}
        </button>
      </div>
    </header>

    <PlaygroundPane class="template" title="Template">
      <CodeEditor v-model="draft.template" language="html" label="Template" />
    </PlaygroundPane>
    <PlaygroundPane title="Data">
      <CodeEditor v-model="draft.data" language="json" label="Data, as JSON" />
    </PlaygroundPane>

    <ProblemList class="problems" :problems="problems" />

    <template v-if="shown">
      <PlaygroundPane title="Syntax tree" output :stale="isStale">
        <AstNode v-for="(root, index) in shown.roots" :key="index" :node="root" />
      </PlaygroundPane>
      <PlaygroundPane title="Generated code" output :stale="isStale">
        <template #tools>
          <label title="Compile runs of plain elements to cloned blocks, as the loader does">
            <input v-model="blocks" type="checkbox" /> Blocks
          </label>
        </template>
        <HighlightedCode :code="shown.code" language="js" />
      </PlaygroundPane>
      <PlaygroundPane title="Result" output :stale="isStale">
        <LiveResult :functions="shown.functions" :json="shown.json" />
      </PlaygroundPane>
    </template>
  </div>
</template>

<script setup>
import { computed, ref, shallowRef, watchEffect } from 'vue'
import AstNode from './AstNode.vue'
import CodeEditor from './CodeEditor.vue'
import HighlightedCode from './HighlightedCode.vue'
import LiveResult from './LiveResult.vue'
import PlaygroundPane from './PlaygroundPane.vue'
import ProblemList from './ProblemList.vue'
import { analyseTemplate, checkData } from './analyse.js'
import { draft } from './draft.js'
import { EXAMPLES } from './examples.js'

const blocks = ref(false)
const analysis = computed(() => analyseTemplate(draft.template, { blocks: blocks.value }))
const dataProblems = computed(() => checkData(draft.data))
const problems = computed(() => [...analysis.value.problems, ...dataProblems.value])
const isStale = computed(() => !analysis.value.result || dataProblems.value.length > 0)

// Half-typed text is usually wrong, so the panes keep the last result that was right.
const shown = shallowRef(null)
watchEffect(() => {
  if (!isStale.value) shown.value = { ...analysis.value.result, json: draft.data }
})
</script>

<style scoped>
.playground {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 16px;
}

header {
  display: flex;
  flex-wrap: wrap;
  grid-column: 1 / -1;
  gap: 16px 32px;
  align-items: end;
  justify-content: space-between;
  margin-bottom: 8px;
}

.examples {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}

[aria-pressed='true'] {
  border-color: var(--accent);
  color: var(--accent);
  box-shadow: inset 0 0 0 1px;
}

.template {
  grid-column: 1 / -2;
}

.problems {
  grid-column: 1 / -1;
}

label {
  display: flex;
  gap: 6px;
  align-items: center;
}

input {
  margin: 0;
}

@media (max-width: 900px) {
  .playground {
    grid-template-columns: minmax(0, 1fr);
  }

  .template {
    grid-column: auto;
  }
}
</style>
