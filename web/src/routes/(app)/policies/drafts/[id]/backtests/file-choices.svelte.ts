import { UNREACHABLE } from '#lib/api/api.ts';
import type { Columns, FileInput } from './operations.ts';

const MOST_BYTES = 200_000_000;

/** Gives the upload's id, or throws an error whose message is fit to show. */
export async function upload(file: File, signal: AbortSignal): Promise<string> {
  if (file.size > MOST_BYTES) throw new Error('A file can have 200 MB at most.');
  const headers = { 'content-type': 'text/csv' };
  const response = await fetch('/api/backtest-uploads', {
    method: 'POST',
    headers,
    body: file,
    signal,
  }).catch(() => null);
  if (!response) throw new Error(UNREACHABLE);
  const body: { id?: string; message?: string } | null = await response.json().catch(() => null);
  if (response.ok && body?.id) return body.id;
  throw new Error(body?.message ?? `The server answered with the status ${response.status}.`);
}

const wordsIn = (text: string) =>
  text
    .split(',')
    .map((word) => word.trim())
    .filter(Boolean);

/** How to read an uploaded file. Whatever is left unset, the server works out from the file. */
export class FileChoices {
  /** By the field's name. */
  headers = $state.raw(new Map<string, string>());
  badColumn = $state('');
  badWords = $state('');
  goodWords = $state('');
  lowerIsSafer = $state(false);
  decimal = $state<FileInput['decimal']>(null);
  dateOrder = $state<FileInput['dateOrder']>(null);
  dateSystem = $state<FileInput['dateSystem']>(null);
  range = $state<FileInput['range']>(null);
  encoding = $state('');

  #units = $state.raw(new Map<string, 'PERCENT' | 'FRACTION'>());
  readonly #uploadId: string;

  constructor(uploadId: string) {
    this.#uploadId = uploadId;
  }

  setHeader(field: string, header: string): void {
    this.headers = new Map([...this.headers, [field, header] as const].filter(([, it]) => it));
  }

  unitOf(field: string): string {
    return this.#units.get(field) ?? '';
  }

  /** The API takes a unit only together with its column. */
  setUnit({ field, header }: Columns['fields'][number], unit: string): void {
    const units = new Map(this.#units);
    if (unit === 'PERCENT' || unit === 'FRACTION') units.set(field.name, unit);
    else units.delete(field.name);
    this.#units = units;
    if (header && !this.headers.has(field.name)) this.setHeader(field.name, header);
  }

  get input(): FileInput {
    const { badColumn, lowerIsSafer, decimal, dateOrder, dateSystem, range } = this;
    const words = { badValues: wordsIn(this.badWords), goodValues: wordsIn(this.goodWords) };
    return {
      uploadId: this.#uploadId,
      columns: [...this.headers].map(([field, header]) => ({
        field,
        header,
        unit: this.#units.get(field),
      })),
      ...(badColumn && { badColumn, lowerIsSafer, ...words }),
      decimal,
      dateOrder,
      dateSystem,
      range,
      encoding: this.encoding.trim() || null,
    };
  }
}
