import { TooMuchDetail } from '../../../monitoring/cells.ts';
import {
  ceilTo,
  DAY_MS,
  endOfHour,
  floorTo,
  HOUR_MS,
  type Period,
} from '../../../monitoring/time.ts';
import type { Catalog } from '../../../products/catalog.ts';
import { badInput } from '../../errors.ts';

const DEFAULT_PERIOD_MS = 7 * DAY_MS;

/** A mistyped key is refused: zeros, or no alerts, would pass for good news. */
export async function productIdOf(catalog: Catalog, key?: string | null): Promise<string | null> {
  if (typeof key !== 'string') return null;
  const products = await catalog.products();
  const product = products.find((it) => it.key === key);
  if (product) return product.id;
  const keys = products.map((it) => it.key).join(', ');
  throw badInput(`There is no product with this key. The products are ${keys}.`);
}

/** Widened to whole hours. */
export function periodOf(from?: Date | null, before?: Date | null): Period {
  const end = before ? ceilTo(before.getTime(), HOUR_MS) : endOfHour(Date.now());
  if (!from) return { from: end - DEFAULT_PERIOD_MS, before: end };
  if (from.getTime() >= (before?.getTime() ?? end)) {
    throw badInput(`\`from\` must be earlier than ${before ? '`before`' : 'now'}.`);
  }
  return { from: floorTo(from.getTime(), HOUR_MS), before: end };
}

/** Tells the caller when a request was too large, which would otherwise be an internal error. */
export async function withinLimits<Value>(read: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof TooMuchDetail ? badInput(error.message) : error;
  }
}
