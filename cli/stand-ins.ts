// The packages that build tools require by name, and the thin ones that take their place.
import { createHash } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { tar } from './tar'

export interface StandIn {
  /** The package that it replaces. */
  name: string
  /** That package's last version for Vue 2, which tools and peer ranges check. */
  version: string
  /** Other names under which tools install that package. */
  aliases?: string[]
  /** Later majors serve Vue 3 tools that a Vue 2 project may hold too, and are left alone. */
  onlyMajor?: number
  /** Each file's code. The first is the package's main file. */
  files: Record<string, string>
}

/** Where a project keeps its stand-ins. */
export const STAND_IN_FOLDER = '.oriel'

const forward = (entry: string): string => `module.exports = require('vue/${entry}')\n`
const forwardTypes = (entry: string): string => `export * from 'vue/${entry}'\n`
const forwardWhole = (entry: string): string => `import whole = require('vue/${entry}')\nexport = whole\n`
const withTypes = (entry: string): Record<string, string> => ({
  'index.js': forward(entry),
  'index.d.ts': forwardTypes(entry),
})
const plugin = forward('dist/loader/plugin.js')

export const STAND_INS: StandIn[] = [
  {
    name: 'vue-loader',
    version: '15.11.1',
    aliases: ['@vue/vue-loader-v15', 'vue-loader-v16'],
    files: {
      'lib/index.js': forward('loader'),
      'lib/index.d.ts': forwardWhole('loader'),
      'lib/plugin.js': plugin,
      'lib/plugin-webpack4.js': plugin,
      'lib/plugin-webpack5.js': plugin,
    },
  },
  {
    name: 'vue-template-compiler',
    version: '2.7.16',
    files: { ...withTypes('compiler'), 'build.js': forward('compiler'), 'browser.js': forward('compiler') },
  },
  { name: 'vue-style-loader', version: '4.1.3', files: { 'index.js': forward('dist/loader/style.js') } },
  {
    name: 'vue-server-renderer',
    version: '2.7.16',
    files: {
      ...withTypes('server'),
      'client-plugin.js': forward('server/client-plugin'),
      'client-plugin.d.ts': forwardWhole('server/client-plugin'),
      'server-plugin.js': forward('server/server-plugin'),
      'server-plugin.d.ts': forwardWhole('server/server-plugin'),
    },
  },
  { name: '@vue/vue2-jest', version: '29.2.6', files: { 'lib/index.js': forward('jest') } },
  { name: '@vue/component-compiler-utils', version: '3.3.0', files: withTypes('compiler-sfc') },
  { name: '@vue/compiler-sfc', version: '2.7.16', onlyMajor: 2, files: withTypes('compiler-sfc') },
]

export interface Tarball {
  file: string
  contents: Buffer
}

/** A file's name holds a hash of what is in it, so that no package manager serves an older one from its cache. */
export const hashedName = (stem: string, contents: Buffer): string =>
  `${stem}-${createHash('sha256').update(contents).digest('hex').slice(0, 8)}.tgz`

export const isHashedName = (file: string): boolean => /-[\da-f]{8}\.tgz$/.test(file)

export function packStandIn({ name, version, files }: StandIn): Tarball {
  // Under a name of its own, a scanner does not take it for the package that it replaces.
  const ownName = `oriel-${name.replace('@', '').replace('/', '-')}`
  const manifest = {
    name: ownName,
    version,
    description: `Stands in for ${name}, and forwards to Oriel`,
    license: 'MIT',
    main: Object.keys(files)[0],
    // Optional, so that no package manager fetches Vue to satisfy it.
    peerDependencies: { vue: '^2.7.16' },
    peerDependenciesMeta: { vue: { optional: true } },
  }
  const archive = tar({ 'package.json': `${JSON.stringify(manifest, null, 2)}\n`, ...files })
  return { file: hashedName(ownName, archive), contents: gzipSync(archive) }
}
