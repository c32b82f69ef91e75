import { createHash } from 'node:crypto';
import { constants, createReadStream } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { OperatorError } from '../support/errors.ts';
import type { ByteSource } from './table.ts';

export async function openFile(path: string, kind = 'a CSV file'): Promise<ByteSource> {
  const stats = await access(path, constants.R_OK)
    .then(() => stat(path))
    .catch((error: NodeJS.ErrnoException) => {
      throw new OperatorError(
        error.code === 'ENOENT'
          ? `There is no file at ${path}. Check the path.`
          : `Cannot read ${path} (${error.code}). Check the path and its permissions.`,
      );
    });
  if (stats.isDirectory()) throw new OperatorError(`${path} is a folder. Name ${kind} in it.`);
  if (!stats.isFile()) {
    throw new OperatorError(`${path} cannot be read twice. Save it to a file and name that.`);
  }
  return () => createReadStream(path);
}

export async function hashBytes(bytes: ByteSource): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of bytes()) hash.update(chunk);
  return hash.digest('hex');
}
