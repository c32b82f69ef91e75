import { POLICY_LIMITS } from '../limits.ts';
import { printable } from '../text.ts';
import type { PolicyFault } from '../types.ts';

const MESSAGE_LENGTH = 400;

export class PolicyError extends Error {
  override name = 'PolicyError';
  readonly faults: PolicyFault[];

  constructor(faults: PolicyFault[]) {
    super(faults.map((fault) => `${fault.line}:${fault.column} ${fault.message}`).join('\n'));
    this.faults = faults;
  }
}

/** Collects the faults of one source, so that its author sees them all at once. */
export class Faults {
  readonly source: string;
  readonly #found = new Map<string, PolicyFault>();

  constructor(source: string) {
    this.source = source;
  }

  /** Throws once the list is full, which bounds the work spent on a hopeless text. */
  add(offset: number, message: string): void {
    const key = `${offset} ${message}`;
    if (this.#found.has(key)) return;
    this.#found.set(key, { ...this.placeOf(offset), message: printable(message, MESSAGE_LENGTH) });
    if (this.#found.size >= POLICY_LIMITS.faults) this.throwIfAny();
  }

  placeOf(offset: number): { line: number; column: number } {
    const lines = this.source.slice(0, offset).split('\n');
    return { line: lines.length, column: (lines.at(-1) ?? '').length + 1 };
  }

  throwIfAny(): void {
    if (this.#found.size === 0) return;
    const faults = [...this.#found.values()];
    throw new PolicyError(faults.sort((a, b) => a.line - b.line || a.column - b.column));
  }
}
