export const EXTENSIONS = {
  'application/pdf': ['pdf'],
  'image/png': ['png'],
  'image/jpeg': ['jpg', 'jpeg'],
  'image/webp': ['webp'],
  'application/x-ofx': ['ofx', 'qfx', 'qbo'],
  'text/csv': ['csv', 'tsv', 'txt'],
} as const;

export type MediaType = keyof typeof EXTENSIONS;

const HEAD_BYTES = 4096;
/** Over the first bytes, in hex. */
const SIGNATURES: [RegExp, MediaType][] = [
  [/^(?:efbbbf)?(?:0[9ad]|20)*255044462d/, 'application/pdf'],
  [/^89504e470d0a1a0a/, 'image/png'],
  [/^ffd8ff/, 'image/jpeg'],
  [/^52494646.{8}57454250/, 'image/webp'],
];

/** What the bytes are, whatever their name and header say. Null for a type that is not taken. */
export function mediaTypeOf(bytes: Buffer): MediaType | null {
  const start = bytes.toString('hex', 0, 64);
  const signed = SIGNATURES.find(([signature]) => signature.test(start));
  if (signed) return signed[1];
  const text = headAsText(bytes.subarray(0, HEAD_BYTES));
  // Besides spacing, text has only Ctrl-Z, with which DOS programs end a file.
  if ([...text].some((it) => it < ' ' && !'\t\n\r\f\x1a'.includes(it))) return null;
  if (/^(?:OFXHEADER\s*:|(?:<\?xml[^>]*>\s*)?(?:<!--.*?-->\s*)?<\??OFX\b)/is.test(text)) {
    return 'application/x-ofx';
  }
  return !/^(?:[<{]|\[\s*[{["]|#!)/.test(text) && /[,;\t|]/.test(text) ? 'text/csv' : null;
}

function headAsText(head: Buffer): string {
  const zeros = (parity: number) =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const mark = head.toString('hex', 0, 2);
  const isLittle = mark === 'fffe' || zeros(1) > head.length / 4;
  const isBig = mark === 'feff' || zeros(0) > head.length / 4;
  return new TextDecoder(isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8')
    .decode(head)
    .trimStart();
}
