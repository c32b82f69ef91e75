import type { Subject } from '../kinds.ts';
import type { MediaType } from '../media-type.ts';
import { type Findings, type Reading, Unreadable } from './reading.ts';
import { linesOf } from './text.ts';

const MAX_ENTRIES = 20_000;

export interface ReadingJob {
  bytes: Uint8Array;
  mediaType: MediaType;
  subject: Subject;
}

/** It may take any time and memory, so the server calls it only through `readIsolated`. */
export async function readDocument(job: ReadingJob): Promise<Reading> {
  try {
    const findings = await (job.mediaType === 'application/pdf' ? readPdf(job) : readText(job));
    if (findings.entries.length <= MAX_ENTRIES) return findings;
    throw new Unreadable('OVER_LIMIT', `The statement has more than ${MAX_ENTRIES} entries.`);
  } catch (error) {
    if (error instanceof Unreadable) return { problem: error.problem, message: error.message };
    throw error;
  }
}

async function readText({ bytes, mediaType }: ReadingJob): Promise<Findings> {
  const lines = await linesOf(bytes);
  return mediaType === 'application/x-ofx'
    ? (await import('./statement/ofx.ts')).readOfx(lines)
    : (await import('./statement/csv.ts')).readCsv(lines);
}

async function readPdf({ bytes, subject }: ReadingJob): Promise<Findings> {
  const { lines, blankPages } = await (await import('./pdf/lines.ts')).linesOfPdf(bytes);
  const findings =
    subject === 'statement'
      ? (await import('./statement/pdf.ts')).readPdfStatement(lines)
      : (await import('./income/pdf.ts')).readIncome(lines, subject === 'tax form');
  if (blankPages.length > 0) {
    findings.notes.push(
      `Pages with no text, which may be scans, were not read: ${blankPages.join(', ')}.`,
    );
  }
  return findings;
}
