import { expect, test } from 'vitest';
import { destinationOf } from '../../src/routes/sign-in/destination.ts';

const ORIGIN = 'https://lender.example';

test('a path here is kept, with its query', () => {
  expect(destinationOf('/applications?status=waiting', ORIGIN)).toBe(
    '/applications?status=waiting',
  );
});

test.for([
  null,
  'https://other.example/runs/1',
  '//other.example',
  '/\\other.example',
  '/\t/other.example',
  '/.//other.example',
  'javascript:alert(1)',
  `blob:${ORIGIN}/1`,
  'http://',
  '/sign-in?next=/sign-in',
])('%j leads home', (next) => {
  expect(destinationOf(next, ORIGIN)).toBe('/');
});
