import { OperatorError } from '../../support/errors.ts';
import { startOf } from '../bytes.ts';
import type { ByteSource } from '../table.ts';
import { setting, type Worded } from '../wording.ts';

const SAMPLE_BYTES = 1024;

const BYTE_ORDER_MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };
const OTHER_FORMATS = {
  '504b0304': 'an Excel workbook or a ZIP archive',
  d0cf11e0: 'an Excel workbook',
  '255044462d': 'a PDF',
  '1f8b': 'compressed with gzip',
  fffe0000: 'UTF-32 text',
  '0000feff': 'UTF-32 text',
};

/** Western words have accents here and there. Another script, misread as Western, has only them. */
const NOT_WESTERN = /[^\p{ASCII}\s]{4}|[\u0080-\u009f]|[a-z][³¹¿¾][a-z]/u;

export interface Encoding {
  name: string;
  /** True where the bytes do not prove it. */
  assumed: boolean;
  /** Says so, if it is assumed. */
  warnings: string[];
}

export async function detectEncoding(
  bytes: ByteSource,
  given?: string,
  worded: Worded = {},
): Promise<Encoding> {
  const sample = await startOf(bytes, SAMPLE_BYTES);
  const option = (name?: string) => setting(worded, 'encoding', name);
  const format = bySignature(sample, OTHER_FORMATS);
  if (format) throw new OperatorError(`The file is ${format}. Save it as CSV in UTF-8.`);
  const name =
    bySignature(sample, BYTE_ORDER_MARKS) ??
    (given ? knownEncoding(given, worded) : unmarkedUtf16(sample));
  if (name) return { name, assumed: false, warnings: [] };
  if (await isMostlyUtf8(bytes)) return { name: 'utf-8', assumed: false, warnings: [] };
  for await (const text of decode(bytes, 'windows-1252')) {
    if (NOT_WESTERN.test(text)) {
      throw new OperatorError(
        'The file is neither UTF-8 nor Western European text. Name its encoding, as in ' +
          `${option('windows-1251')} or ${option('shift_jis')}, or save it as UTF-8.`,
      );
    }
  }
  const warning = `The file is not UTF-8, so it is read as Windows-1252. For another, use ${option()}.`;
  return { name: 'windows-1252', assumed: true, warnings: [warning] };
}

/** Drops a byte-order mark. A byte with no meaning becomes U+FFFD, for which its cell is refused. */
export async function* decode(bytes: ByteSource, encoding: string): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of bytes()) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

function bySignature(sample: Buffer, signatures: Record<string, string>): string | undefined {
  const start = sample.toString('hex', 0, 8);
  return Object.entries(signatures).find(([signature]) => start.startsWith(signature))?.[1];
}

function knownEncoding(label: string, worded: Worded): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new OperatorError(
      `${setting(worded, 'encoding', label)} is not known. Use a name such as utf-8, windows-1250 or shift_jis.`,
    );
  }
}

/** In UTF-16, every other byte of digits and Latin letters is zero. */
function unmarkedUtf16(sample: Buffer): string | undefined {
  const isOftenZero = (parity: number) =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length > sample.length / 4;
  if (isOftenZero(1)) return 'utf-16le';
  return isOftenZero(0) ? 'utf-16be' : undefined;
}

/** One damaged byte must not turn every accent of a UTF-8 file into two wrong letters. */
async function isMostlyUtf8(bytes: ByteSource): Promise<boolean> {
  let balance = 0;
  for await (const text of decode(bytes, 'utf-8')) {
    for (const [character] of text.matchAll(/\P{ASCII}/gu)) {
      balance += character === '\uFFFD' ? -1 : 1;
    }
  }
  return balance >= 0;
}
