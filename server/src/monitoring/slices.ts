import { insertAll, monitoringSlices, policyVersions, type Queryable } from '@lendgraph/db';
import type { Inputs } from '../policy/index.ts';

type Slice = typeof monitoringSlices.$inferSelect;
type Label = 'jurisdiction' | 'channel';

export const OTHER = '(other)';
/** Per product. Both are a partner's own text, and each value multiplies the rows to be read. */
export const MAX_VALUES: Record<Label, number> = { jurisdiction: 250, channel: 30 };
const MAX_LENGTH = 40;

/** The form in which a value is counted, and so in which a filter must look for it. */
export function normalized(label: Label, value: string | boolean | undefined): string {
  const text = String(value ?? '').trim();
  if (text === OTHER) return text;
  const cased = label === 'channel' ? text.toLowerCase() : text.toUpperCase();
  return cased.slice(0, MAX_LENGTH).trim().replaceAll('\0', '').toWellFormed();
}

function nameOf({ policyVersionId, jurisdiction, channel }: Omit<Slice, 'id'>): string {
  return JSON.stringify([policyVersionId, jurisdiction, channel]);
}

/** Numbers the slices. Only for the holder of the reader's lock, within its transaction. */
export class Slices {
  readonly #productIds: Map<string, string>;
  readonly #ids = new Map<string, number>();
  readonly #values = new Map<string, Set<string>>();
  readonly #added: Slice[] = [];

  private constructor(productIds: Map<string, string>, stored: Slice[]) {
    this.#productIds = productIds;
    for (const slice of stored) {
      this.#ids.set(nameOf(slice), slice.id);
      this.#admit(slice.productId, 'jurisdiction', slice.jurisdiction);
      this.#admit(slice.productId, 'channel', slice.channel);
    }
  }

  static async load(tx: Queryable): Promise<Slices> {
    const [versions, stored] = await Promise.all([
      tx.select({ id: policyVersions.id, product: policyVersions.productId }).from(policyVersions),
      tx.select().from(monitoringSlices),
    ]);
    return new Slices(new Map(versions.map(({ id, product }) => [id, product])), stored);
  }

  idOf(policyVersionId: string, fields: Inputs): number {
    const productId = this.#productIds.get(policyVersionId);
    if (!productId) throw new Error(`Policy version ${policyVersionId} is not stored`);
    const admit = (label: Label, value: Inputs[string] | undefined): string =>
      this.#admit(productId, label, normalized(label, value));
    const slice = {
      productId,
      policyVersionId,
      jurisdiction: admit('jurisdiction', fields.jurisdiction ?? fields.country),
      channel: admit('channel', fields.channel),
    };
    const name = nameOf(slice);
    const known = this.#ids.get(name);
    if (known !== undefined) return known;
    const id = this.#ids.size;
    this.#ids.set(name, id);
    this.#added.push({ id, ...slice });
    return id;
  }

  async store(tx: Queryable): Promise<void> {
    if (this.#added.length > 0) await tx.execute(insertAll(monitoringSlices, this.#added));
  }

  /** A value keeps its place for good, so an application always falls into the same slice. */
  #admit(productId: string, label: Label, value: string): string {
    if (value === '' || value === OTHER) return value;
    const seen = this.#values.get(productId + label) ?? new Set();
    this.#values.set(productId + label, seen);
    if (seen.size < MAX_VALUES[label]) seen.add(value);
    return seen.has(value) ? value : OTHER;
  }
}
