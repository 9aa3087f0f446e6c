// Random `.vue` files.
const { generateTemplate } = require('./templates')

const SCRIPTS = [
  '<script>\nexport default { data: () => ({ a: "</template>" }) }\n</script>',
  '<script>\nconst options = {}\nexport { options as default }\n</script>',
  `<script setup>
import { ref } from 'vue'
import Row from './Row.vue'
const props = defineProps({ size: Number })
const emit = defineEmits(['save'])
const a = ref(1)
let { b, c = 2 } = props
function save() { emit('save', a.value) }
defineExpose({ save })
</script>`,
  `<script setup lang="ts">
import { type Ref, computed } from 'vue'
interface Props { list?: string[]; name: 'a' | 'b' }
const props = withDefaults(defineProps<Props>(), { list: () => [] })
const count = defineModel<number>('count')
defineOptions({ inheritAttrs: false })
const a: Ref<number> = computed(() => props.list.length)
</script>`,
  '<script>\nexport const b = 1\n</script>\n<script setup>\nconst a = b + 1\n</script>',
]

const STYLES = [
  '<style scoped>\n.a > b:hover, .c :deep(d) { color: v-bind(a) }\n@media (width > 1px) { p::before { content: "}" } }\n</style>',
  '<style scoped>\n@keyframes spin { to { top: 0 } }\n.a { animation: spin 1s; & >>> .b { top: 0 } }\n</style>',
  '<style module>\n.a { width: v-bind("user.name + \'px\'") } /* v-bind(b) */\n</style>',
]

const OTHERS = ['<docs>\nA <b> tag.\n</docs>', '<i18n locale="en" lang=json>{}</i18n>', '<!-- <template> -->', '']

function generateComponent(random) {
  const { pick, shuffle } = random
  const template = `<template${pick(['', '', ' functional', ' lang="html"'])}>\n${generateTemplate(random)}\n</template>`
  return shuffle([template, pick(SCRIPTS), pick(STYLES), pick(OTHERS)]).join(pick(['\n', '\n\n', '\r\n']))
}

module.exports = { generateComponent }
