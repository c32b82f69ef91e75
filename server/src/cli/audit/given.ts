import { existsSync } from 'node:fs';
import { parseCheckpoint, VerifierKey } from '../../audit/checkpoint.ts';
import type { Anchor } from '../../evidence/verify/trust.ts';
import { OperatorError } from '../../support/errors.ts';
import { callersPath } from '../paths.ts';
import { gather, readLines } from './read-lines.ts';

/** A file holds the value itself, or what `--json` printed. */
async function readSaved(path: string, property: string): Promise<string> {
  const text = (await gather(path, readLines(path))).join('\n');
  try {
    return String(JSON.parse(text)[property]);
  } catch {
    return text;
  }
}

export async function readKey(keyOrPath: string): Promise<VerifierKey> {
  const isFile = existsSync(callersPath(keyOrPath));
  const key = VerifierKey.parse(
    isFile ? await readSaved(keyOrPath, 'verifierKey') : keyOrPath.trim(),
  );
  if (key) return key;
  const cause = isFile ? `${keyOrPath} holds no public key` : '--key is neither a key nor a file';
  throw new OperatorError(
    `${cause}. A key looks like lendgraph/NAME+ID+KEY, as lendgraph audit public-key prints it.`,
  );
}

export async function readCheckpoint(path: string): Promise<Anchor> {
  const text = (await readSaved(path, 'note')).trim();
  // Reading by lines drops the empty one before the signatures.
  const checkpoint = parseCheckpoint(`${text.replace(/\n+— /, '\n\n— ')}\n`);
  if (checkpoint) return { ...checkpoint, name: `the checkpoint in ${path}` };
  throw new OperatorError(
    `${path} is not a checkpoint, which has a name, a size, a root hash and a signature line that ` +
      'begins with an em dash. Save one in UTF-8 with: lendgraph audit checkpoint --out FILE',
  );
}
