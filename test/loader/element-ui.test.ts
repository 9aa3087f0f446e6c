import fs from 'node:fs'
import path from 'node:path'
import { Bundler } from './support/bundlers'

const bundler = new Bundler('webpack5')
afterAll(() => bundler.stop())

test("every .vue file in Element UI's source builds", async () => {
  const root = path.join(__dirname, 'node_modules', 'element-ui')
  const files = (fs.readdirSync(root, { recursive: true }) as string[]).filter(
    (file) => file.endsWith('.vue') && !file.includes('node_modules'),
  )
  const entry = files.map((file) => `import ${JSON.stringify(path.join(root, file))}`).join('\n')
  const { errors, modules } = await bundler.tryBuild(
    { 'main.js': entry },
    {
      configure(config, { resolve }) {
        const isOwn = (request: string) => /\.vue\b|main\.js$/.test(request) && !request.startsWith('element-ui')
        config.externals = ({ request }: any, done: any) =>
          done(null, isOwn(request) ? undefined : `commonjs ${request}`)
        config.module.rules.push({
          test: /\.js$/,
          resourceQuery: /type=script/,
          loader: 'babel-loader',
          options: { presets: [resolve('@vue/babel-preset-jsx')] },
        })
      },
    },
  )
  expect(errors).toEqual([])
  expect(files.length).toBeGreaterThan(100)
  expect(modules.filter((name) => name.endsWith('.vue') && !name.startsWith('external'))).toHaveLength(files.length)
})
