import type { Policy } from '../policy/index.ts';
import { GroupCounter } from './groups.ts';
import { type FieldScreen, SCREEN_NOTE, screenField } from './screen.ts';

/** One case's monitoring fields. These are counted, and go nowhere else. */
export type MonitoringValues = Record<string, string | undefined>;

export interface Screen {
  note: string;
  cases: number;
  approved: number;
  fields: FieldScreen[];
}

export function monitoringNames(policies: Policy[]): string[] {
  const fields = policies.flatMap((policy) => policy.fields);
  return [...new Set(fields.filter((it) => it.class === 'monitoring').map(({ name }) => name))];
}

/** Takes cases one by one, and gives out only what suppression leaves. */
export class FairnessTally {
  readonly #counters: GroupCounter[];
  #cases = 0;
  #approved = 0;

  constructor(fields: string[]) {
    this.#counters = fields.map((field) => new GroupCounter(field));
  }

  add(values: MonitoringValues, isApproved: boolean): void {
    this.#cases += 1;
    if (isApproved) this.#approved += 1;
    for (const counter of this.#counters) counter.add(values[counter.field], isApproved);
  }

  screen(): Screen {
    const fields = this.#counters.map((counter) => screenField(counter.counts()));
    return { note: SCREEN_NOTE, cases: this.#cases, approved: this.#approved, fields };
  }
}
