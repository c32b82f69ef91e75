import { type FileEntry, Reader, ZipReader } from '@zip.js/zip.js';
import { SaxesParser } from 'saxes';
import { OperatorError } from '../../support/errors.ts';
import type { Seekable } from '../table.ts';

const MAX_ENTRIES = 10_000;
/** Real sheets pack to between a fifth and a fiftieth. */
const MAX_RATIO = 200;
const ALWAYS_ALLOWED_BYTES = 10_000_000;
const MAX_NODE_LENGTH = 1_000_000;
const STEP_BYTES = 32 * 1_024;
const MAX_DEPTH = 100;

export const DAMAGED = 'The workbook is damaged or cut short. Open it and save it again.';
export const TOO_LARGE =
  'The workbook unpacks to more than can be read. Save the sheet as CSV, or split it.';

/** Names come without their prefix, which is each writer's own choice. */
export interface XmlHandlers {
  open?(name: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  close?(name: string): void;
}

class SeekingReader extends Reader<Seekable> {
  readonly #file: Seekable;

  constructor(file: Seekable) {
    super(file);
    this.#file = file;
    this.size = file.size;
  }

  override async readUint8Array(start: number, length: number): Promise<Uint8Array> {
    // A copy, because the library takes an array for the whole of its buffer.
    return new Uint8Array(await this.#file.read(start, length));
  }
}

/** The parts of a ZIP archive, unpacked only as far as they are read. */
export class Archive {
  readonly #entries = new Map<string, FileEntry>();
  /** The most that one part may unpack to. */
  readonly allowedBytes: number;
  /** A failure of the disk or the database, which is no fault of the workbook. */
  #readError: unknown;

  private constructor(size: number) {
    this.allowedBytes = ALWAYS_ALLOWED_BYTES + MAX_RATIO * size;
  }

  static async open({ size, read }: Seekable): Promise<Archive> {
    const archive = new Archive(size);
    const watched = (start: number, length: number) =>
      read(start, length).catch((error) => {
        archive.#readError = error;
        throw error;
      });
    const zip = new ZipReader(new SeekingReader({ size, read: watched }), { useWebWorkers: false });
    try {
      let count = 0;
      for await (const entry of zip.getEntriesGenerator()) {
        if (++count > MAX_ENTRIES) throw new OperatorError(TOO_LARGE);
        if (!entry.directory) archive.#entries.set(entry.filename.toLowerCase(), entry);
      }
    } catch (error) {
      throw archive.#explained(error);
    }
    return archive;
  }

  has(path: string): boolean {
    return this.#entries.has(path.toLowerCase());
  }

  async read(path: string, maxBytes: number, handlers: XmlHandlers): Promise<void> {
    for await (const _ of this.stream(path, maxBytes, handlers));
  }

  /** Pauses after each piece of the part, for the caller to take what the handlers have gathered. */
  async *stream(path: string, maxBytes: number, handlers: XmlHandlers): AsyncGenerator<void> {
    const entry = this.#entries.get(path.toLowerCase());
    if (!entry) throw new OperatorError(DAMAGED);
    const limit = Math.min(maxBytes, this.allowedBytes);
    if (entry.uncompressedSize > limit) throw new OperatorError(TOO_LARGE);
    const parser = boundedParser(handlers);
    const decoder = new TextDecoder();
    let bytes = 0;
    try {
      for await (const piece of unpack(entry)) {
        // The size that the archive states may be false.
        bytes += piece.length;
        if (bytes > limit) throw new OperatorError(TOO_LARGE);
        for (let at = 0; at < piece.length; at += STEP_BYTES) {
          parser.write(decoder.decode(piece.subarray(at, at + STEP_BYTES), { stream: true }));
          yield;
        }
      }
      parser.close();
    } catch (error) {
      throw this.#explained(error);
    }
  }

  #explained(error: unknown): unknown {
    if (error instanceof OperatorError) return error;
    return this.#readError ?? new OperatorError(DAMAGED, { cause: error });
  }
}

async function* unpack(entry: FileEntry): AsyncGenerator<Uint8Array> {
  let fail: (error: unknown) => void = () => {};
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start(controller) {
      fail = (error) => controller.error(error);
    },
  });
  const written = entry.getData(writable, { checkSignature: true });
  written.catch(fail);
  yield* readable;
  await written;
}

function boundedParser({ open, text, close }: XmlHandlers) {
  const parser = new SaxesParser();
  const local = (name: string) => name.slice(name.indexOf(':') + 1);
  let [depth, sinceTag] = [0, 0];
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw new OperatorError(DAMAGED);
    sinceTag = 0;
    open?.(local(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth -= 1;
    close?.(local(name));
  });
  if (text) for (const event of ['text', 'cdata'] as const) parser.on(event, text);
  return {
    write(xml: string): void {
      if (sinceTag > MAX_NODE_LENGTH) throw new OperatorError(TOO_LARGE);
      sinceTag += xml.length;
      parser.write(xml);
    },
    close: () => parser.close(),
  };
}
