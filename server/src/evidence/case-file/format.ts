import { z } from 'zod';

export const CASE_FILE_KIND = 'lendgraph-case-file';
export const CASE_FILE_CREATED = 'case_file.created';

const leaf = { index: z.int().nonnegative(), body: z.string() };

/** Strict throughout: a property that nothing vouches for could mislead a reader. */
export const CASE_FILE = z.strictObject({
  kind: z.literal(CASE_FILE_KIND),
  format: z.literal(1),
  contents: z.strictObject({
    summary: z.unknown(),
    people: z.record(z.string(), z.string()),
    sanctionsLists: z.record(
      z.string(),
      z.strictObject({ name: z.string(), version: z.int(), publishedOn: z.string().nullable() }),
    ),
    policy: z.string(),
    events: z.array(z.strictObject({ ...leaf, private: z.string().nullable() })),
    hashKey: z.base64().nullable(),
  }),
  receipt: z.strictObject(leaf),
  proofs: z.array(z.array(z.base64())),
  checkpoint: z.string(),
  verifierKey: z.string(),
});

export type CaseFile = z.infer<typeof CASE_FILE>;
