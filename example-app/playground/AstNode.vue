<template>
  <details v-if="node.tag" class="node" open>
    <summary>&lt;{{ node.tag }}&gt;</summary>
    <div class="inside">
      <p v-for="[name, value] in fields" :key="name" class="field">
        {{ name }}: <span>{{ value }}</span>
      </p>
      <AstNode v-for="(child, index) in children" :key="index" :node="child" />
    </div>
  </details>
  <p v-else-if="node.expression" class="node expression">{{ node.expression }}</p>
  <p v-else class="node text">{{ JSON.stringify(node.text) }}</p>
</template>

<script setup>
import { computed } from 'vue'
import { childrenOf, fieldsOf } from './ast.js'

const props = defineProps({ node: { type: Object, required: true } })

const fields = computed(() => fieldsOf(props.node))
const children = computed(() => childrenOf(props.node))
</script>

<style scoped>
.node {
  font: 12.5px/1.6 var(--mono);
  overflow-wrap: anywhere;
}

summary {
  color: var(--blue);
  font-weight: 700;
  cursor: pointer;
}

.inside {
  margin-left: 3px;
  padding-left: 14px;
  border-left: 1px solid var(--line);
}

.field {
  color: var(--violet);
}

.field span {
  color: var(--muted);
}

.text {
  white-space: pre-wrap;
  color: var(--green);
}

.expression {
  color: var(--amber);
}
</style>
