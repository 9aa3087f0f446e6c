// Tells a Vue 3 project from a Vue 2 one. By now Oriel has usually taken the place of `vue`, so other signs count too.
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { readIfPresent } from './files'
import { majorOf } from './lockfiles'
import { parseJson } from './overrides'
import { dependenciesOf, type Manifest, type Project, readInstalled, readManifest } from './project'

/** For each package, its first major version that is made for Vue 3. */
const FIRST_FOR_VUE_3 = new Map([
  ['vue-loader', 16],
  ['vue-router', 4],
  ['vuex', 4],
  ['vuetify', 3],
  ['@vue/test-utils', 2],
  ['@vue/compiler-sfc', 3],
  ['@vue/vue3-jest', 0],
  ['vue-template-compiler', Infinity],
])

const ENTRY_FILES = ['src/main', 'src/index', 'resources/js/app'].flatMap((stem) => [`${stem}.js`, `${stem}.ts`])

function committedRange({ folder }: Project): string | undefined {
  const { status, stdout } = spawnSync('git', ['show', 'HEAD:./package.json'], { cwd: folder, encoding: 'utf8' })
  try {
    return status === 0 ? dependenciesOf(parseJson(stdout) as Manifest).get('vue') : undefined
  } catch {
    return undefined
  }
}

function importsCreateApp(code: string): boolean {
  const imports = code.matchAll(/^import [^'"]{1,500}['"]vue['"]/gm)
  return [...imports].some(([statement]) => /\bcreateApp\b/.test(statement))
}

function signInPackages(project: Project): string | undefined {
  const dependencies = [...dependenciesOf(readManifest(project.folder))]
  // A Vue 2 project may hold a stray package for Vue 3, but hardly the reverse.
  if (dependencies.some(([name, range]) => majorOf(range) < (FIRST_FOR_VUE_3.get(name) ?? 0))) return undefined
  const sign = dependencies.find(([name, range]) => {
    const peerRange = readInstalled(project, name)?.peerDependencies?.vue
    const needsVue3 = peerRange
      ?.split('||')
      .every((alternative) => majorOf(alternative) >= 3 && !alternative.includes('<'))
    return needsVue3 || majorOf(range) >= (FIRST_FOR_VUE_3.get(name) ?? Infinity)
  })
  return sign && `it depends on ${sign.join(' ')}, which is made for Vue 3`
}

/** Why the project is taken to be on Vue 3, if it is. */
export function findSignOfVue3(project: Project): string | undefined {
  const declared = dependenciesOf(readManifest(project.folder)).get('vue') ?? ''
  const current = [declared, readInstalled(project, 'vue')?.version ?? ''].find((range) => majorOf(range) >= 3)
  if (current) return `it depends on vue ${current}`

  const committed = committedRange(project) ?? ''
  if (majorOf(committed) >= 3) return `its last commit depends on vue ${committed}`
  if (majorOf(committed) === 2) return undefined

  const entry = ENTRY_FILES.find((file) => importsCreateApp(readIfPresent(path.join(project.folder, file)) ?? ''))
  return entry ? `${entry} imports createApp` : signInPackages(project)
}
