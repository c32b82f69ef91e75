import type { Queryable } from '@lendgraph/db';
import { type Cell, readCells } from '../cells.ts';
import { rulesOf, volumeOf } from '../figures.ts';
import type { Measure } from '../tally.ts';
import { endOfHour, type Period } from '../time.ts';
import type { Alert } from './queries.ts';
import { LIMITS, type Measurement, measureDrift, measureRate } from './rules.ts';
import type { Proportion, ScoreCount } from './statistics.ts';

export type Subject = Pick<Alert, 'productId' | 'kind' | 'rule'>;

type Window = Awaited<ReturnType<typeof readWindow>>;

async function readWindow(db: Queryable, period: Period) {
  async function read(measure: Measure): Promise<(productId: string) => Cell[]> {
    const cells = await readCells(db, measure, { filter: {}, period, by: ['productId'] });
    const byProduct = Map.groupBy(cells, ({ productId }) => productId);
    return (productId) => byProduct.get(productId) ?? [];
  }
  const [volume, rules, scores] = await Promise.all([read('volume'), read('rule'), read('score')]);
  return {
    rules: (productId: string): string[] => rules(productId).map(({ key }) => key),
    scores: (productId: string): ScoreCount[] =>
      scores(productId).map(({ key, count }) => ({ score: Number(key), count })),
    rate({ productId, kind, rule }: Subject): Proportion {
      const { assessed, referred } = volumeOf(volume(productId));
      if (kind === 'REVIEW_RATE') return { hits: referred, sample: assessed };
      const [found] = rulesOf(
        rules(productId).filter(({ key }) => key === rule),
        assessed,
      );
      return { hits: found?.fired ?? 0, sample: assessed };
    },
  };
}

/** Each product's last day, held against the fortnight before it. */
export class Comparison {
  readonly #before: Window;
  readonly #recent: Window;

  private constructor(before: Window, recent: Window) {
    this.#before = before;
    this.#recent = recent;
  }

  static async read(db: Queryable, now: Date): Promise<Comparison> {
    const end = endOfHour(now.getTime());
    const split = end - LIMITS.recentMs;
    return new Comparison(
      await readWindow(db, { from: split - LIMITS.baselineMs, before: split }),
      await readWindow(db, { from: split, before: end }),
    );
  }

  subjectsOf(productId: string): Subject[] {
    const rules = new Set([...this.#before.rules(productId), ...this.#recent.rules(productId)]);
    return [
      { productId, kind: 'REVIEW_RATE', rule: '' },
      ...[...rules].map((rule): Subject => ({ productId, kind: 'RULE_FREQUENCY', rule })),
      { productId, kind: 'SCORE_DRIFT', rule: '' },
    ];
  }

  measure(subject: Subject): Measurement | null {
    const { kind, productId } = subject;
    return kind === 'SCORE_DRIFT'
      ? measureDrift(this.#before.scores(productId), this.#recent.scores(productId))
      : measureRate(this.#before.rate(subject), this.#recent.rate(subject));
  }
}
