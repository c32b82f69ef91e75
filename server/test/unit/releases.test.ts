import { readFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges } from 'graphql';
import { describe, expect, test } from 'vitest';
import { VERSION } from '../../src/support/version.ts';
import { currentInterfaces } from '../releases/interfaces.ts';
import { jsonIn, RELEASES, textIn } from '../releases/kept.ts';

const SCHEMA = readFileSync(new URL('../../../schema.graphql', import.meta.url), 'utf8');

test('this version has been recorded', () => {
  expect(RELEASES).toContain(VERSION);
});

describe.each(RELEASES)('release %s', (release) => {
  const breaksOf = (schema) =>
    findBreakingChanges(buildSchema(textIn(release, 'schema.graphql')), buildSchema(schema)).map(
      ({ description }) => description,
    );

  test('schema.graphql breaks no query that was written for it', () => {
    expect(breaksOf(SCHEMA)).toEqual([]);
    expect(breaksOf(SCHEMA.replace('  latestCursor:', '  newestCursor:'))).toEqual([
      expect.stringContaining('latestCursor'),
    ]);
  });

  test.each(['commands', 'settings', 'exports'])('its %s are all still there', (kind) => {
    const current = currentInterfaces()[kind];
    const promised = jsonIn(release, 'interfaces.json')[kind];
    expect(promised.length).toBeGreaterThan(10);
    expect(promised.filter((name) => !current.includes(name))).toEqual([]);
  });
});
