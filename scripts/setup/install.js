import { existsSync, readdirSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { runCommand } from './command.js';
import { readManifest } from './manifest.js';
import { BUNDLED_NODE, ROOT } from './paths.js';
import { hashFiles } from './stamps.js';

const PNPM = 'pnpm@12.30.1';

/** The npm settings that say how to reach the registry. Any other could change what is installed. */
const NETWORK_SETTING =
  /^npm_config_(registry|(https?_|no_?)?proxy|ca|cafile|strict_ssl|cache|(user|global)config|[_@/].*)$/i;

/** @type {import('./steps.js').Step} */
export const install = {
  name: 'install',
  fingerprint: installFingerprint,
  hasOutput: () => existsSync(BUNDLED_NODE),
  async run() {
    console.error('Installing dependencies...');
    const options = { cwd: ROOT, env: installEnvironment() };
    await runCommand('npx', ['-y', PNPM, 'install', '--frozen-lockfile'], options);
    await runCommand(BUNDLED_NODE, ['--eval', '0'], options);
  },
};

export function installFingerprint() {
  const manifests = readdirSync(ROOT, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules')
    .filter((entry) => !entry.name.startsWith('.'))
    .map((entry) => join(entry.name, 'package.json'));
  return hashFiles(`${PNPM} ${process.platform} ${process.arch}`, [
    'package.json',
    'pnpm-workspace.yaml',
    'pnpm-lock.yaml',
    ...manifests,
  ]);
}

function installEnvironment() {
  const kept = Object.entries(process.env).filter(
    ([name]) => name !== 'NODE_ENV' && (!/^npm_/i.test(name) || NETWORK_SETTING.test(name)),
  );
  // `npm run` puts the bundled Node first, and the install may be about to replace it.
  const path = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => folder !== dirname(BUNDLED_NODE));
  return {
    ...Object.fromEntries(kept),
    PATH: path.join(delimiter),
    // Makes pnpm rebuild node_modules, where it has to, without asking.
    CI: 'true',
    // Packages will run on the bundled Node, so their `engines` are checked against that one.
    pnpm_config_node_version: readManifest(ROOT).dependencies?.node,
    npm_config_update_notifier: 'false',
  };
}
