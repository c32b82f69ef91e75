import { open } from 'node:fs/promises';
import { OperatorError } from '../../support/errors.ts';
import { callersPath } from '../paths.ts';

export interface Output extends AsyncDisposable {
  /** Resolves once the text is taken, so a slow reader slows the writer and fills no memory. */
  write(text: string): Promise<void>;
}

/** The reader of stdout has gone, as `head` does once it has its lines. */
export class ReaderGone extends Error {}

/** A file, or stdout if none is named. */
export async function openOutput(path: string | undefined, mode = 0o666): Promise<Output> {
  const refuse = (error: NodeJS.ErrnoException): never => {
    if (error.code === 'EPIPE') throw new ReaderGone();
    throw new OperatorError(`Cannot write ${path ?? 'to stdout'}: ${error.message}`);
  };
  if (path === undefined) {
    // The callback below gets the same error.
    process.stdout.on('error', () => {});
    return {
      write: (text) =>
        new Promise<void>((resolve, reject) => {
          process.stdout.write(text, (error) => (error ? reject(error) : resolve()));
        }).catch(refuse),
      async [Symbol.asyncDispose]() {},
    };
  }
  const file = await open(callersPath(path), 'w', mode).catch(refuse);
  return {
    write: (text) => file.writeFile(text).catch(refuse),
    [Symbol.asyncDispose]: () => file.close(),
  };
}

export async function writeOutput(path: string | undefined, text: string, mode?: number) {
  await using output = await openOutput(path, mode);
  await output.write(text);
}

export function asJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
