// The places where package managers take a project's overrides from.
import { setInJson } from './json-text'

export interface OverrideStore {
  /** In the project's root. */
  file: string
  /** What the user knows the setting as. */
  label: string
  get(text: string, key: string): unknown
  set(text: string, key: string, spec: string): string
}

export const parseJson = (text: string): unknown => JSON.parse(text.replace(/^\uFEFF/, ''))

export function inManifest(...path: string[]): OverrideStore {
  const member = (parent: unknown, key: string): unknown => (parent as Record<string, unknown> | undefined)?.[key]
  return {
    file: 'package.json',
    label: path.join('.'),
    get: (text, key) => [...path, key].reduce(member, parseJson(text)),
    set: (text, key, spec) => setInJson(text, [...path, key], spec),
  }
}

/** The heading of the setting, and the indented lines under it. */
const YAML_SECTION = /^overrides:.*(?:\r?\n(?:[\t #].*)?)*/m
const YAML_ENTRY = /^( +)["']?([^\s"#':][^\s"':]*)["']?: +["']?([^\n\r"']*).*/gm

function findYamlEntry(text: string, key: string): RegExpExecArray | undefined {
  return [...(YAML_SECTION.exec(text)?.[0] ?? '').matchAll(YAML_ENTRY)].find((entry) => entry[2] === key)
}

export const inPnpmWorkspace: OverrideStore = {
  file: 'pnpm-workspace.yaml',
  label: 'overrides',
  get: (text, key) => findYamlEntry(text, key)?.[3],
  set(text, key, spec) {
    const newline = text.includes('\r\n') ? '\r\n' : '\n'
    const withSection = YAML_SECTION.test(text) ? text : `${text.trimEnd()}${text && newline}overrides:${newline}`
    return withSection.replace(YAML_SECTION, (section) => {
      const line = `${/^ +/m.exec(section)?.[0] ?? '  '}'${key}': '${spec}'`
      const existing = findYamlEntry(text, key)
      if (existing) return section.replace(existing[0], () => line)
      return section.replace(/^.*/, (heading) => heading.replace(/ ?\{\}/, '') + newline + line)
    })
  },
}
