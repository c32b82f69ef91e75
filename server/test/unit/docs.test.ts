import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSchema, parse, validate } from 'graphql';
import { expect, test } from 'vitest';
import { SETTING_NAMES } from '../../src/settings.ts';

const ROOT = join(import.meta.dirname, '../../..');
const PAGES = globSync('docs/*.md', { cwd: ROOT });

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

function matchesIn(pattern) {
  return ['README.md', ...PAGES].flatMap((page) =>
    [...read(page).matchAll(pattern)].map(([, text]) => ({ page, text })),
  );
}

function anchorsOf(page) {
  return [...read(page).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function leadsNowhere({ page, text }) {
  const [path, anchor] = text.split('#');
  const target = path ? join(dirname(page), path) : page;
  return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
}

test('every link leads to a file, and to a heading in it', () => {
  const links = matchesIn(/\]\((?!https?:)([^)]+)\)/g);
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter(leadsNowhere)).toEqual([]);
});

test('the README lists every page', () => {
  expect(PAGES.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test('the page on operations has every setting', () => {
  const page = read('docs/operations.md');
  expect(SETTING_NAMES.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

test('every GraphQL example fits the schema', () => {
  const schema = buildSchema(read('schema.graphql'));
  const examples = matchesIn(/^```graphql\n([^`]+)^```/gm);
  const faults = examples.flatMap(({ page, text }) =>
    validate(schema, parse(text)).map(({ message }) => `${page}: ${message}`),
  );
  expect(examples.length).toBeGreaterThan(10);
  expect(faults).toEqual([]);
});

test('each guarantee and each failure names a test that exists', () => {
  const rows = [...read('docs/guarantees.md').matchAll(/\| `(\S+\.ts)` \| (.+) \|$/gm)];
  expect(rows.length).toBeGreaterThanOrEqual(8);
  expect(rows.filter(([, file, name]) => !read(`server/test/${file}`).includes(name))).toEqual([]);
});
