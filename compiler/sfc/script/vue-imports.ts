/** The functions that generated code takes from `vue`, under names that users' code is unlikely to have. */
export class VueImports {
  private readonly names = new Set<string>()

  use(name: string): string {
    this.names.add(name)
    return `_vue_${name}`
  }

  get statement(): string {
    if (this.names.size === 0) return ''
    return `import { ${[...this.names].map((name) => `${name} as _vue_${name}`).join(', ')} } from 'vue'\n`
  }
}
