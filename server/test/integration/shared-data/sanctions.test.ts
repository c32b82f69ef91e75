import { beforeAll, describe, expect, test } from 'vitest';
import {
  flaggedOrdinary,
  indexed,
  missedAlterations,
  readPairs,
  readPublicLists,
  scorePairs,
  shareWrong,
} from '../../../bench/screening/measures.ts';
import { DATA, isAbsent } from './folder.ts';

describe.skipIf(isAbsent)('the public sanctions lists', () => {
  let parties = [];
  let lists = [];
  beforeAll(async () => {
    parties = await readPublicLists(DATA);
    lists = parties.map(indexed);
  });

  test('are read whole', () => {
    const [ofac, un] = parties;
    expect(ofac).toHaveLength(8_976);
    expect(ofac.flatMap(({ aliases }) => aliases)).toHaveLength(11_910);
    expect(un.filter(({ kind }) => kind === 'PERSON')).toHaveLength(730);
    expect(un.filter(({ kind }) => kind === 'ORGANISATION')).toHaveLength(273);
  });

  test('the matcher reaches an F1 of 0.80 on the labelled pairs', () => {
    expect(scorePairs(readPairs(DATA), lists).f1).toBeGreaterThanOrEqual(0.8);
  });

  test('95% of listed people are found under altered spellings', () => {
    expect(shareWrong(missedAlterations(lists, parties.flat(), 150, 7))).toBeLessThanOrEqual(0.05);
  });

  test('at most 2% of ordinary people are flagged', () => {
    expect(shareWrong(flaggedOrdinary(lists, 1_000, 1))).toBeLessThanOrEqual(0.02);
  });
});
