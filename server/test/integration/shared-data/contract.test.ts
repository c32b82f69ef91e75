import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema, findBreakingChanges } from 'graphql';
import { expect, test } from 'vitest';
import { DATA, isAbsent, ROOT } from './folder.ts';

const schemaIn = (...path) => buildSchema(readFileSync(join(...path), 'utf8'));

test.skipIf(isAbsent)('schema.graphql holds all of contract.graphql', () => {
  const contract = schemaIn(DATA, '../contract.graphql');
  expect(findBreakingChanges(contract, schemaIn(ROOT, 'schema.graphql'))).toEqual([]);
});
