// For tests that install the packed package in a project outside the checkout.
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

export const root = path.resolve(__dirname, '../..')

/** The environment of a user's shell: nothing of the npm script or the Jest run that started this test. */
export function userEnvironment(extra: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const isInherited = (name: string) =>
    /^(npm_(package|lifecycle|command|execpath|config_(local_prefix|user_agent))|JEST_|NODE_(ENV|PATH)$|INIT_CWD$)/.test(
      name,
    )
  const PATH = process.env
    .PATH!.split(path.delimiter)
    .filter((folder) => !folder.endsWith(path.join('node_modules', '.bin')))
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isInherited(name))),
    PATH: PATH.join(path.delimiter),
    FORCE_COLOR: '0',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_prefer_offline: 'true',
    ...extra,
  }
}

/** A folder in which commands run as a user would type them. */
export class Folder {
  constructor(
    readonly path: string,
    readonly env = userEnvironment(),
  ) {
    fs.mkdirSync(path, { recursive: true })
  }

  static temporary(): Folder {
    return new Folder(fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'oriel-test-'))))
  }

  folder(name: string, env = this.env): Folder {
    return new Folder(this.file(name), env)
  }

  file(name: string): string {
    return path.join(this.path, name)
  }

  read(name: string): string {
    return fs.readFileSync(this.file(name), 'utf8')
  }

  write(files: Record<string, string | object>): this {
    for (const [name, contents] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.file(name)), { recursive: true })
      fs.writeFileSync(
        this.file(name),
        typeof contents === 'string' ? contents : `${JSON.stringify(contents, null, 2)}\n`,
      )
    }
    return this
  }

  attempt(command: string): { status: number | null; output: string } {
    const { status, stdout, stderr } = spawnSync(command, {
      cwd: this.path,
      env: this.env,
      shell: true,
      encoding: 'utf8',
      maxBuffer: 2 ** 26,
    })
    return { status, output: stdout + stderr }
  }

  /** What the command printed. It must succeed. */
  run(command: string): string {
    const { status, output } = this.attempt(command)
    if (status !== 0) throw new Error(`\`${command}\` failed with ${status}:\n${output.slice(-6000)}`)
    return output
  }

  commit(): void {
    this.run(
      'git init --quiet && git add --all && git -c user.name=Test -c user.email=test@example.com commit --quiet --message Test',
    )
  }

  remove(): void {
    fs.rmSync(this.path, { recursive: true, force: true })
  }
}

/** Packs the package as it is built, and returns the tarball's path. */
export function packOriel(into: Folder): string {
  const printed = execFileSync('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', into.path], {
    cwd: root,
    env: into.env,
    encoding: 'utf8',
  })
  return into.file(printed.trim().split('\n').at(-1)!)
}
