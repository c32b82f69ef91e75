import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../../..');
const CAPABILITIES = 'any other folder';

/** A part of server/src imports only from the rows below its own. */
const LAYERS = [
  ['cli', 'index.ts'],
  ['server.ts'],
  ['http'],
  ['graphql', 'demo'],
  ['services.ts'],
  ['settings.ts'],
  [CAPABILITIES],
  ['workflows'],
  ['connectors', 'engine', 'policy'],
  ['audit'],
  ['keys'],
  ['support'],
];

const IMPORT = /(?:^(?:import|export)( type)?\s(?:[^;']*?from )?|\bimport\()'([^']+)'/gm;

function importsIn(pattern) {
  return globSync(pattern, { cwd: ROOT }).flatMap((file) =>
    [...readFileSync(join(ROOT, file), 'utf8').matchAll(IMPORT)].map(([, isType, name]) => ({
      file,
      target: name.startsWith('.') ? join(dirname(file), name) : name,
      isType: Boolean(isType),
    })),
  );
}

const partOf = (path) => /^server\/src\/([^/]+)/.exec(path)?.[1];
const rowOf = (part) => LAYERS.findIndex((row) => row.includes(part));
const layerOf = (part) => (rowOf(part) < 0 ? rowOf(CAPABILITIES) : rowOf(part));
const inWords = ({ file, target }) => `${file} imports ${target}`;

const ALL = importsIn('server/src/**/*.ts');
const ACROSS = ALL.map((it) => ({ ...it, from: partOf(it.file), to: partOf(it.target) })).filter(
  ({ from, to }) => to && from !== to,
);

function pointsUp({ from, to, isType }) {
  // A part names the settings that it takes by picking them from their type.
  if (isType && to === 'settings.ts') return false;
  if (layerOf(from) === layerOf(to)) return layerOf(from) !== rowOf(CAPABILITIES);
  return layerOf(to) < layerOf(from);
}

/** The imports that are left once those that lie on no circle have been peeled off. */
function onCircles(imports) {
  const [sources, targets] = ['from', 'to'].map((end) => new Set(imports.map((it) => it[end])));
  const inner = imports.filter(({ from, to }) => targets.has(from) && sources.has(to));
  return inner.length === imports.length ? inner : onCircles(inner);
}

test('imports in the server point one way', () => {
  expect(ACROSS.length).toBeGreaterThan(500);
  expect(ACROSS.filter(pointsUp).map(inWords)).toEqual([]);
  expect(pointsUp({ from: 'engine', to: 'applications', isType: true })).toBe(true);
});

test('no capability loads another that loads it', () => {
  const loaded = ACROSS.filter(({ isType }) => !isType);
  expect(onCircles(loaded).map(inWords)).toEqual([]);
  expect(onCircles([...loaded, { from: 'applications', to: 'reviews' }])).not.toEqual([]);
});

test('a policy reaches no database, file or network', () => {
  const reaching = /^(@lendgraph|drizzle|postgres|node:(?!crypto))/;
  const found = ALL.filter(
    ({ file, target }) => partOf(file) === 'policy' && reaching.test(target),
  );
  expect(found.map(inWords)).toEqual([]);
});

test('the database knows nothing of the server, and the console nothing of either', () => {
  const outward = [
    ...importsIn('db/src/**/*.ts').filter(({ target }) => /^(server|web)\//.test(target)),
    ...importsIn('web/src/**/*.{ts,svelte}').filter(({ target }) =>
      /^(server\/|db\/|@lendgraph)/.test(target),
    ),
  ];
  expect(outward.map(inWords)).toEqual([]);
});

test('the package declares what the server loads, and nothing more', () => {
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const used = [...ALL, ...importsIn('db/src/**/*.ts')]
    .map(({ target }) => /^(@[^/]+\/)?[^/]+/.exec(target)[0])
    .filter((name) => !/^(node:|server$|db$|package\.json$|@lendgraph\/)/.test(name));
  const copiedIntoIt = ['@graphql-yoga/render-graphiql'];
  const foundByPath = ['node', 'dejavu-fonts-ttf'];
  expect(new Set([...used, ...foundByPath])).toEqual(
    new Set([...Object.keys(dependencies), ...copiedIntoIt]),
  );
});
