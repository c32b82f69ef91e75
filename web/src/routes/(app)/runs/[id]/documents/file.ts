import { UNREACHABLE } from '#lib/api/api.ts';

/** Each call is an audit event. Throws an error whose message is fit to show. */
export async function bytesAt(url: string): Promise<Uint8Array> {
  const response = await fetch(url).catch(() => null);
  if (!response) throw new Error(UNREACHABLE);
  if (!response.ok) throw new Error(`The server answered with the status ${response.status}.`);
  return new Uint8Array(await response.arrayBuffer());
}

export function textOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** PDF.js draws on a canvas, and runs none of a file's scripts. It is loaded on first use. */
export async function pdfAt(url: string) {
  const [data, unpdf] = await Promise.all([bytesAt(url), import('unpdf')]);
  unpdf.registerImageDecoders();
  const { getDocument } = await unpdf.getResolvedPDFJS();
  // The content security policy allows no WebAssembly.
  const loading = getDocument({ data, useWasm: false, useSystemFonts: true, verbosity: 0 });
  return loading.promise.catch((error: Error) => {
    throw new Error(
      error.name === 'PasswordException'
        ? 'The PDF is locked. Download it to open it with its password.'
        : 'The PDF is damaged, and cannot be shown. It can still be downloaded.',
    );
  });
}

export type Pdf = Awaited<ReturnType<typeof pdfAt>>;

export function scrollIntoView(element: HTMLElement): void {
  element.scrollIntoView({ block: 'center' });
}
