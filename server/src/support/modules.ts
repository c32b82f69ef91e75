import { extname } from 'node:path';

/** The URL of a module, which is TypeScript in a checkout and JavaScript in the package. */
export function moduleUrl(pathWithoutExtension: string, importer: string): URL {
  return new URL(pathWithoutExtension + extname(importer), importer);
}
