// The demo server, restarted on each change, and the console with hot reloading in front of it.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './setup/paths.js';

const { PORT = '4000', CONSOLE_PORT = '5173' } = process.env;
const env = { ...process.env, PORT, LENDGRAPH_URL: `http://127.0.0.1:${PORT}` };
const watched = ['server/src', 'server/products', 'db/src'].map((path) => `--watch-path=${path}`);
const vite = ['node_modules/vite/bin/vite.js', 'dev', '--host', '127.0.0.1', '--strictPort'];

const children = [
  start('.', [...watched, '--watch-preserve-output', 'server/src/cli/main.ts', 'serve', '--demo']),
  start('web', [...vite, '--port', CONSOLE_PORT, '--clearScreen', 'false']),
];

/**
 * @param {string} folder
 * @param {string[]} args
 */
function start(folder, args) {
  return spawn(process.execPath, args, {
    cwd: join(ROOT, folder),
    env,
    stdio: ['ignore', 'inherit', 'inherit'],
  }).on('exit', (code) => {
    process.exitCode ??= code ?? 0;
    stopAll();
  });
}

function stopAll() {
  for (const child of children) child.kill('SIGTERM');
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stopAll);
