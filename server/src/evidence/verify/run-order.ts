import type { EventBody } from '../../audit/events.ts';
import { TRANSITION_TYPES } from '../../engine/transitions.ts';
import type { Findings } from './findings.ts';

const ENDINGS: string[] = [TRANSITION_TYPES.RUN_COMPLETED, TRANSITION_TYPES.RUN_CANCELLED];

/** Checks that each run's events count up from 1. It remembers only runs that have not ended. */
export class RunOrder {
  readonly #findings: Findings;
  readonly #fromStart: boolean;
  readonly #last = new Map<string, number>();

  /** Unless `fromStart`, a run may have begun before the first event shown. */
  constructor(findings: Findings, fromStart: boolean) {
    this.#findings = findings;
    this.#fromStart = fromStart;
  }

  add(index: number, { id, type, run }: EventBody): void {
    if (!run) return;
    const due = (this.#last.get(run.id) ?? (this.#fromStart ? 0 : run.sequence - 1)) + 1;
    if (run.sequence !== due) {
      this.#findings.fault(
        `Event ${index} is number ${run.sequence} of run ${run.id}, where number ${due} is due: ` +
          'an event of that run is missing, repeated or out of order.',
        { index, eventId: id },
      );
    }
    if (ENDINGS.includes(type)) this.#last.delete(run.id);
    else this.#last.set(run.id, run.sequence);
  }
}
