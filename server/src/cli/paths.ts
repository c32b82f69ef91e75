import { resolve } from 'node:path';

/** `npm run lendgraph` moves to the project's root, and keeps the caller's folder in INIT_CWD. */
export function callersPath(path: string): string {
  const { INIT_CWD = '', npm_lifecycle_event: script } = process.env;
  return resolve(script === 'lendgraph' ? INIT_CWD : '', path);
}
