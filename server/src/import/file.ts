import { createHash } from 'node:crypto';
import { constants, createReadStream } from 'node:fs';
import { access, open, stat } from 'node:fs/promises';
import { OperatorError } from '../support/errors.ts';
import type { ByteSource } from './table.ts';

export async function openFile(path: string, kind = 'a file'): Promise<ByteSource> {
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
  async function read(position: number, length: number): Promise<Uint8Array> {
    await using file = await open(path);
    const buffer = Buffer.alloc(Math.max(0, Math.min(length, stats.size - position)));
    const { bytesRead } = await file.read({ buffer, position });
    return buffer.subarray(0, bytesRead);
  }
  return Object.assign(() => createReadStream(path), { seekable: { size: stats.size, read } });
}

export async function hashBytes(bytes: ByteSource): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of bytes()) hash.update(chunk);
  return hash.digest('hex');
}
