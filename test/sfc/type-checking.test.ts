import path from 'node:path'
import ts from 'typescript'
import { script, typedSetup, writeFolder } from './support'

// ts-loader checks the module that the compiler writes, so that must keep the user's types and add no error of its own.
const COMPONENTS = {
  typedProps: typedSetup(`
    interface Props { size?: number; label: string; note?: string }
    const props = withDefaults(defineProps<Props>(), { size: 1 })
    const size: number = props.size
    // @ts-expect-error
    const note: string = props.note
    // @ts-expect-error
    props.absent`),
  unusedResults: typedSetup(`
    interface Props { size?: number }
    type Events = { (event: 'a'): void }
    defineProps<Props>()
    defineEmits<Events>()
    defineSlots<{ default(): any }>()`),
  runtimeProps: typedSetup(`
    import type { PropType } from 'vue'
    interface Item { id: number }
    const props = defineProps({ item: { type: Object as PropType<Item>, required: true } })
    const emit = defineEmits(['a'])
    const id: number = props.item.id
    // @ts-expect-error
    const text: string = props.item.id
    emit('a', id)`),
  events: typedSetup(`
    const emit = defineEmits<{ change: [id: number]; close: [] }>()
    emit('change', 1)
    emit('close')
    // @ts-expect-error
    emit('change', 'a')
    // @ts-expect-error
    emit('other')`),
  models: typedSetup(`
    const props = defineProps({ size: { type: Number, required: true } })
    const maybe = defineModel<string>()
    const sure = defineModel<number>('count', { default: 0, set: (value) => Math.round(value) })
    const loose = defineModel('loose')
    const total: number = sure.value + props.size
    // @ts-expect-error
    const text: string = maybe.value
    // @ts-expect-error
    sure.value = 'a'`),
  mixed: typedSetup(
    `import { ref } from 'vue'
    const shared = { a: 1 }
    type Local = typeof shared
    interface Holder { local: Local }
    const holder = ref<Holder>({ local: shared })
    let count = 0
    const enum Size { Big }
    defineOptions({ inheritAttrs: false })
    withDefaults(defineProps<{ a?: number }>(), DEFAULTS)
    defineExpose({ holder })`,
    `<script lang="ts">const DEFAULTS = { a: 1 }\nexport default { name: 'Mixed' }</script><style>a { b: v-bind('count + Size.Big') }</style>`,
  ),
  plainWithCss: `<script lang="ts">import Vue from 'vue'\nexport default Vue.extend({ data: () => ({ a: 1 }) })</script><style>a { b: v-bind(a) }</style>`,
}

test('compiled scripts pass a strict type check, in development and in production', () => {
  const files = Object.entries(COMPONENTS).flatMap(([name, source]) =>
    [false, true].map((isProd) => [`${name}-${isProd}.ts`, script(source, { isProd }).content]),
  )
  const folder = writeFolder(Object.fromEntries(files))
  const program = ts.createProgram(
    files.map(([name]) => path.join(folder, name)),
    {
      strict: true,
      noUnusedLocals: true,
      noUnusedParameters: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2020,
      moduleResolution: ts.ModuleResolutionKind.Node10,
      types: [],
      paths: { vue: [path.join(__dirname, '../../types/index.d.ts')] },
    },
  )
  const messages = ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, start, messageText }) =>
        `${path.basename(file.fileName)}: ${file.text.slice(start, start + 40)}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    )
  expect(messages).toEqual([])
})
