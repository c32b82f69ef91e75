import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { OperatorError } from '../support/errors.ts';

/** Written last, so a folder without it is a backup that was cut short. */
export const MANIFEST_FILE = 'manifest.json';
/** One gzip member per table, each holding its rows in the text format of Postgres' COPY. */
export const ROWS_FILE = 'rows.gz';
export const FORMAT = 1;

const STORED_TABLE = z.object({
  name: z.string(),
  columns: z.array(z.string()),
  rows: z.int().nonnegative(),
  /** The length of its member in the rows file, where tables lie in the manifest's order. */
  bytes: z.int().positive(),
  sha256: z.hash('sha256'),
});

const MANIFEST = z.object({
  format: z.literal(FORMAT),
  version: z.string(),
  createdAt: z.iso.datetime(),
  migrations: z.int().positive(),
  tables: z.array(STORED_TABLE),
});

export type StoredTable = z.infer<typeof STORED_TABLE>;
export type Manifest = z.infer<typeof MANIFEST>;

export function readManifest(folder: string): Manifest {
  const path = join(folder, MANIFEST_FILE);
  if (!existsSync(path)) {
    throw new OperatorError(`${folder} is not a whole backup: it has no ${MANIFEST_FILE}.`);
  }
  const given = parseJson(readFileSync(path, 'utf8'));
  if (z.object({ format: z.number().gt(FORMAT) }).safeParse(given).success) {
    throw new OperatorError(
      'A newer version of Lendgraph made this backup. Restore it with that version or a later one.',
    );
  }
  const { data } = MANIFEST.safeParse(given);
  if (!data) throw damaged(`${MANIFEST_FILE} cannot be read`);
  return data;
}

export function damaged(cause: string): OperatorError {
  return new OperatorError(`The backup is damaged: ${cause}. Nothing was restored.`);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
