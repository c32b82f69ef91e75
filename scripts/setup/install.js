import { execFile } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { runCommand } from './command.js';
import { readManifest } from './manifest.js';
import { BUNDLED_NODE, ROOT, STATE_DIR } from './paths.js';
import { hashFiles } from './stamps.js';

const PNPM = 'pnpm@12.30.1';
const PROBE_TIMEOUT_MS = 60_000;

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
    // pnpm trusts its own records, and would call a damaged or foreign install up to date.
    if (!(await bundledNodeRuns())) await clearModules();
    const options = { cwd: ROOT, env: installEnvironment() };
    await runCommand('npx', ['-y', PNPM, 'install', '--frozen-lockfile'], options);
    if (!(await bundledNodeRuns())) {
      throw new Error(`${BUNDLED_NODE} is missing, or does not run on this system.`);
    }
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

async function bundledNodeRuns() {
  try {
    await promisify(execFile)(BUNDLED_NODE, ['--version'], { timeout: PROBE_TIMEOUT_MS });
    return true;
  } catch {
    return false;
  }
}

/** Asynchronous, like all slow work here, so that the lock's heartbeat goes on. */
async function clearModules() {
  const folder = dirname(STATE_DIR);
  for (const path of readdirSync(folder).map((name) => join(folder, name))) {
    if (path !== STATE_DIR) await rm(path, { recursive: true, force: true });
  }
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
