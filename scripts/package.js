// Builds dist/, laid out like the repository so that every relative path holds. Node does not strip
// types inside node_modules, so the package has JavaScript.
import { execFileSync } from 'node:child_process';
import { cpSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { ROOT } from './setup/paths.js';

const DIST = join(ROOT, 'dist');
const ASSETS = [
  'db/migrations',
  'server/graphiql',
  'server/notices',
  'server/products',
  'web/build',
];
const GRAPHIQL = '@graphql-yoga/render-graphiql';

/** What the source imports by name but npm does not install, and where each lies in dist/. */
const CARRIED = {
  '@lendgraph/db': 'db/src/index.js',
  '@lendgraph/db/embedded': 'db/src/embedded/index.js',
  // Its package asks for Yoga 5, which npm would install beside ours, with a second graphql.
  [`${GRAPHIQL}/graphiql`]: 'server/graphiql/bundle.js',
};

/** @param {string[]} args */
function compile(...args) {
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, ...args], { cwd: ROOT, stdio: 'inherit' });
}

function copyAssets() {
  for (const folder of ASSETS) {
    cpSync(join(ROOT, folder), join(DIST, folder), {
      recursive: true,
      filter: (path) => !path.endsWith('_snapshot.json'),
    });
  }
  const require = createRequire(join(ROOT, 'server/package.json'));
  const graphiql = dirname(require.resolve(`${GRAPHIQL}/package.json`));
  cpSync(join(graphiql, 'esm/graphiql.js'), join(DIST, 'server/graphiql/bundle.js'));
}

/** @param {string} file */
function pointAtCarried(file) {
  let text = readFileSync(file, 'utf8');
  for (const [name, target] of Object.entries(CARRIED)) {
    const path = `./${relative(dirname(file), join(DIST, target))}`;
    text = text.replaceAll(`'${name}'`, `'${path}'`).replaceAll(`"${name}"`, `"${path}"`);
  }
  writeFileSync(file, text);
}

rmSync(DIST, { recursive: true, force: true });
compile('--project', 'tsconfig.package.json', '--noCheck');
compile('--project', 'tsconfig.exports.json');
copyAssets();
for (const file of globSync(join(DIST, 'server/src/**/*.{js,d.ts}'))) pointAtCarried(file);
