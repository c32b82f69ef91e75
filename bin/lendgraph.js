#!/usr/bin/env node
// The installed command. It keeps to what Node 20 can run, and moves to the bundled Node if need be.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const MAIN = new URL('../dist/server/src/cli/main.js', import.meta.url);
const FORWARDED = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);
const require = createRequire(import.meta.url);
/** @type {string} */
const needed = require('../package.json').dependencies.node;

if (process.platform === 'win32') {
  refuse('Lendgraph runs on Linux and macOS. On Windows, start it inside WSL.');
} else if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) >= 0) {
  import(MAIN.href);
} else {
  const node = findBundledNode();
  if (node) runOn(node);
  else {
    refuse(
      `Lendgraph needs Node ${needed} or later, and this is ${process.versions.node}. The Node that ` +
        'comes with it is missing: allow install scripts and run `npm rebuild`, or upgrade Node.',
    );
  }
}

/** @param {string} message */
function refuse(message) {
  console.error(message);
  process.exitCode = 1;
}

function findBundledNode() {
  try {
    const node = join(dirname(require.resolve('node/package.json')), 'bin/node');
    return existsSync(node) ? node : undefined;
  } catch {
    return undefined;
  }
}

/** @param {string} node */
function runOn(node) {
  const child = spawn(node, [fileURLToPath(MAIN), ...process.argv.slice(2)], {
    stdio: 'inherit',
    env: { ...process.env, LENDGRAPH_LAUNCHER_PID: String(process.pid) },
  });
  for (const signal of FORWARDED) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => refuse(`${node} could not be started (${error.message}).`));
  child.on('exit', (code, signal) => {
    process.exitCode = signal ? 128 + constants.signals[signal] : (code ?? 1);
  });
}
