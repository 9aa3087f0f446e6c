import type { Diagnostic } from '../diagnostic'
import { MAX_DIAGNOSTICS } from '../limits'
import type { Range } from './descriptor'

/** Collects the mistakes of one file, so that one build shows them all. */
export class Report {
  readonly diagnostics: Diagnostic[] = []
  private readonly counts = { error: 0, warning: 0 }

  get hasErrors(): boolean {
    return this.counts.error > 0
  }

  error(range: Range, message: string, fix?: string): void {
    this.add({ severity: 'error', message, fix, start: range.start, end: range.end })
  }

  warn(range: Range, message: string, fix?: string): void {
    this.add({ severity: 'warning', message, fix, start: range.start, end: range.end })
  }

  private add(diagnostic: Diagnostic): void {
    const count = ++this.counts[diagnostic.severity]
    if (count < MAX_DIAGNOSTICS) this.diagnostics.push(diagnostic)
    if (count !== MAX_DIAGNOSTICS) return
    const message = `${diagnostic.message} Later ${diagnostic.severity}s are not listed.`
    this.diagnostics.push({ ...diagnostic, message })
  }
}
