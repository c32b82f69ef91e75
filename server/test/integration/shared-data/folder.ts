import { existsSync } from 'node:fs';
import { join } from 'node:path';

// Public files that cannot be shipped with the project, because several state no licence.
export const ROOT = join(import.meta.dirname, '../../../..');
export const DATA = join(ROOT, '../shared/data');
export const isAbsent = !existsSync(DATA);

if (isAbsent) process.stderr.write(`Skipping the tests on public data: there is no ${DATA}.\n`);
