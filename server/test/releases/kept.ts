import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Each folder here is what one release stored and promised. None is ever changed. */
export const RELEASES = readdirSync(import.meta.dirname, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

export const pathIn = (release, file) => join(import.meta.dirname, release, file);
export const textIn = (release, file) => readFileSync(pathIn(release, file), 'utf8');
export const jsonIn = (release, file) => JSON.parse(textIn(release, file));
