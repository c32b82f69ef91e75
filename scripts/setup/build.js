import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from './command.js';
import { installFingerprint } from './install.js';
import { readManifest } from './manifest.js';
import { BUNDLED_NODE, ROOT } from './paths.js';
import { hashFiles } from './stamps.js';

const WEB_DIR = join(ROOT, 'web');
const NOT_SOURCES = ['web/node_modules', 'web/build', 'web/.svelte-kit', 'web/test'];

/** @type {import('./steps.js').Step} */
export const build = {
  name: 'build',
  fingerprint() {
    if (!readManifest(WEB_DIR).scripts?.build) return undefined;
    // The console bundles its dependencies, so new ones make it stale too.
    return hashFiles(installFingerprint(), ['schema.graphql', ...listSources('web')]);
  },
  hasOutput: () => existsSync(join(WEB_DIR, 'build')),
  async run() {
    console.error('Building the console...');
    // `--run` puts every node_modules/.bin above it on PATH, and with them the bundled Node.
    await runCommand(BUNDLED_NODE, ['--run', 'build'], {
      cwd: WEB_DIR,
      env: { ...process.env, NODE_ENV: 'production' },
    });
  },
};

/**
 * @param {string} folder Relative to the repository.
 * @returns {string[]}
 */
function listSources(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (NOT_SOURCES.includes(path)) return [];
    return entry.isDirectory() ? listSources(path) : [path];
  });
}
