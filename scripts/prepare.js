// npm runs this for `npm pack` and for an install from git. It leaves the package in dist/.
import { spawnSync } from 'node:child_process';
import { BUNDLED_NODE, ROOT } from './setup/paths.js';

// pnpm runs it too, in the middle of the setup that it would start again.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  run(process.execPath, 'scripts/setup.js');
  run(BUNDLED_NODE, 'scripts/package.js');
}

/**
 * @param {string} node
 * @param {string} script
 */
function run(node, script) {
  // Stdout belongs to npm, which prints the tarball's name there.
  const { status } = spawnSync(node, [script], { cwd: ROOT, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(1);
}
