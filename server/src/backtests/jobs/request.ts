import { simplify } from '../../import/columns.ts';
import { type ColumnPreview, previewColumns } from '../../import/mapping/preview.ts';
import { orRefusal, sheetsToChooseFrom } from '../../import/mapping/refusals.ts';
import type { ByteSource } from '../../import/table.ts';
import { compilePolicy, type Policy, PolicyError } from '../../policy/index.ts';
import type { Catalog, PolicyVersion } from '../../products/catalog.ts';
import { accepted, type Result, refused, refusedAll } from '../../support/errors.ts';
import { checkText } from '../../support/text.ts';
import { type FileOptions, layOut } from '../file-layout.ts';
import type { Policies } from '../run.ts';

export interface Comparison extends Policies {
  live: PolicyVersion | null;
}

/** Compiles a candidate, and finds the live version that it would replace. */
export async function compare(catalog: Catalog, source: string): Promise<Result<Comparison>> {
  const unstorable = checkText('source', source, { maxLength: source.length, required: true });
  if (unstorable.length > 0) return refusedAll(unstorable);
  let candidate: Policy;
  try {
    candidate = compilePolicy(source);
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error;
    return refusedAll(
      error.faults.map(({ line, column, message }) => ({
        code: 'INVALID',
        field: ['source'],
        message: `Line ${line}, column ${column}: ${message}`,
      })),
    );
  }
  const product = await catalog.productByKey(candidate.product);
  const live = product?.liveVersionId ? await catalog.liveVersion(product) : null;
  // The changed cases would show each one's value.
  const monitored = live?.policy.fields.find(
    ({ name, class: kind }) =>
      kind === 'monitoring' &&
      candidate.fields.some(
        (it) => it.class === 'decision' && simplify(it.name) === simplify(name),
      ),
  );
  if (monitored) {
    return refused(
      'NOT_ALLOWED',
      'source',
      `${monitored.name} is a monitoring field of the live version, so a backtest cannot decide on it.`,
    );
  }
  return accepted({ candidate, baseline: live?.policy ?? null, live });
}

export function previewFile(
  head: ByteSource,
  policies: Policies,
  options: FileOptions,
): Promise<Result<ColumnPreview>> {
  const preview = async () => {
    const { file, fields, match } = await layOut(head, policies, options);
    return previewColumns(file, fields, match);
  };
  return orRefusal('file', options, () => preview().catch(sheetsToChooseFrom));
}
