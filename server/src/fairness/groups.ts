import { printable } from '../policy/text.ts';

/** Free text can differ in every case, so the number of values that are told apart is bounded. */
const MAX_SPELLINGS = 10_000;
const NO_ANSWER = new Set(
  `na null nan unknown notknown notprovided informationnotprovided notgiven notstated
  notavailable notapplicable notdisclosed undisclosed declined prefernottosay prefernottoanswer`.split(
    /\s+/,
  ),
);
const SEXES = new Map(Object.entries({ f: 'female', woman: 'female', m: 'male', man: 'male' }));

export interface Count {
  cases: number;
  approved: number;
}

export interface Group extends Count {
  value: string;
}

export interface FieldCounts {
  field: string;
  groups: Group[];
  unknown: Count;
  /** Cases whose value came after the bound on spellings was reached. */
  ungrouped: Count;
}

/** Counts cases by one monitoring field. It keeps no case. */
export class GroupCounter {
  readonly field: string;
  readonly #spellings = new Map<string, Count>();
  readonly #unknown = noCases();
  readonly #ungrouped = noCases();

  constructor(field: string) {
    this.field = field;
  }

  add(value: string | undefined, isApproved: boolean): void {
    const count = value ? this.#countOf(value) : this.#unknown;
    count.cases += 1;
    if (isApproved) count.approved += 1;
  }

  /** Spellings of one value make one group, named by the most common of them. */
  counts(): FieldCounts {
    const { field } = this;
    const spellings = [...this.#spellings]
      .map(([value, count]) => ({ value, ...count }))
      .sort((a, b) => b.cases - a.cases || (a.value < b.value ? -1 : 1));
    const groups: Group[] = [];
    let unknown = this.#unknown;
    for (const [key, alike] of Map.groupBy(spellings, ({ value }) => groupKey(field, value))) {
      if (key === '' || NO_ANSWER.has(key)) unknown = sumOf([unknown, ...alike]);
      else
        groups.push({
          value: printable(alike[0]?.value.trim().normalize() ?? key),
          ...sumOf(alike),
        });
    }
    return { field, groups, unknown, ungrouped: this.#ungrouped };
  }

  #countOf(value: string): Count {
    const known = this.#spellings.get(value);
    if (known) return known;
    if (this.#spellings.size >= MAX_SPELLINGS) return this.#ungrouped;
    const count = noCases();
    // A copy, because a slice of a file's text would keep all of that text in memory.
    this.#spellings.set(structuredClone(value), count);
    return count;
  }
}

/** Case, accents, spaces and punctuation do not count. Signs do: `<25` is not `>25`, nor `1.5` `15`. */
function groupKey(field: string, value: string): string {
  const key = value
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('&', 'and')
    .replace(/\s|\p{Cf}|[\u0300-\u036f]/gu, '')
    .replace(/\p{Pd}/gu, '-')
    .replace(/(?<!\d)\p{P}|\p{P}(?!\d)/gu, '');
  return /sex|gender/i.test(field) ? (SEXES.get(key) ?? key) : key;
}

function noCases(): Count {
  return { cases: 0, approved: 0 };
}

export function sumOf(counts: Count[]): Count {
  const sum = noCases();
  for (const { cases, approved } of counts) {
    sum.cases += cases;
    sum.approved += approved;
  }
  return sum;
}
