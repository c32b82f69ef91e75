import { Frontier, leafHash } from '../../audit/merkle.ts';
import { OperatorError } from '../../support/errors.ts';
import { type LogSource, pagesOf } from '../log-source.ts';
import { Findings, type Report } from './findings.ts';
import { LogWalk } from './log-walk.ts';
import { readEvent } from './read-event.ts';
import { acceptAnchors, areConsistent, type Given, NO_SAVED_CHECKPOINT, offerOf } from './trust.ts';

export interface ExportFile {
  lines: AsyncIterable<string[]>;
  /** The lines once more. Null for a pipe, which can be read only once. */
  again: (() => AsyncIterable<string[]>) | null;
  /** The index before its first line. */
  after: number;
}

/** Checks an export against saved checkpoints, against the log that it came from, or both. */
export async function verifyExport(
  file: ExportFile,
  given: Given,
  source: LogSource | null,
): Promise<Report> {
  const findings = new Findings();
  const state = await source?.state();
  const offered =
    source && state
      ? offerOf(findings, source.name, state)
      : { from: 'file' as const, verifierKey: null, anchors: [] };
  const anchors = acceptAnchors(findings, given, offered);
  const head = anchors.find((anchor) => offered.anchors.includes(anchor));
  const saved = anchors.filter((anchor) => anchor !== head);
  const start = file.after + 1;
  const walk = new LogWalk(findings, saved, await frontierAt(start, source, state?.size ?? 0));
  for await (const lines of file.lines) {
    for (const line of lines) walk.add(walk.size, line);
  }
  walk.finish('export');

  let unproven = 0;
  if (source && head && walk.tree) {
    if (
      walk.size <= head.size &&
      (await areConsistent(source, state?.size ?? 0, walk.tree, head))
    ) {
      findings.checked.push(`All ${walk.size - start} lines against ${head.name}`);
    } else findings.fault(`The export is not a part of the log that ${head.name} signs.`);
    for (const earlier of saved.filter(({ size }) => size < start)) {
      if (await areConsistent(source, state?.size ?? 0, earlier, head)) continue;
      findings.fault(`The log no longer begins with the events of ${earlier.name}.`);
    }
    if (walk.size < head.size) {
      findings.notChecked.push(
        `Events ${walk.size} to ${head.size - 1}, which the log has and the export does not. ` +
          'Either they are newer, or the export was cut off.',
      );
    }
  } else if (findings.isClean && walk.provenSize < walk.size) {
    unproven = walk.size - Math.max(walk.provenSize, start);
    const text = `No checkpoint covers events ${walk.size - unproven} to ${walk.size - 1}.`;
    if (walk.provenSize <= start) findings.fault(text);
    else findings.notChecked.push(`${text} They could say anything: give a newer checkpoint.`);
  }
  if (given.saved.length === 0) findings.notChecked.push(NO_SAVED_CHECKPOINT);
  if (!findings.isClean && source && state && file.again) {
    await nameFirstDifference(findings, file.again(), file.after, source, state.size);
  } else if (!findings.isClean) {
    findings.notChecked.push(
      'Which line first differs from the log. That takes a file, and the server or the database. ' +
        'A tool that rewrites JSON or text, even to the same meaning, also changes a line.',
    );
  }
  return findings.report('export', walk.size - start, unproven);
}

/** The proof for the leaf after a tree is that tree's edge. The final root vouches for it. */
async function frontierAt(start: number, source: LogSource | null, size: number) {
  if (start === 0) return new Frontier(0, []);
  if (!source) {
    throw new OperatorError(
      'With --after, the server or the database is needed. Without them, join the parts of the ' +
        'export, from the first, and verify the whole.',
    );
  }
  if (start >= size) throw new OperatorError(`The log has no event after ${start - 1}.`);
  return new Frontier(start, (await source.inclusionProof(start, start + 1)).reverse());
}

async function nameFirstDifference(
  findings: Findings,
  file: AsyncIterable<string[]>,
  after: number,
  source: LogSource,
  size: number,
): Promise<void> {
  const pages = pagesOf(source, after, size);
  let hashes: string[] = [];
  let index = after;
  for await (const lines of file) {
    for (const line of lines) {
      index += 1;
      if (hashes.length === 0) {
        const page = await pages.next();
        hashes = page.done ? [] : page.value.map(({ hash }) => hash).reverse();
      }
      if (hashes.pop() === leafHash(line).toString('base64')) continue;
      const hint = index === 0 ? ' If the export was made with --after, give that here too.' : '';
      findings.fault(
        `Line ${index - after} is not event ${index} of the ${source.name}'s log.${hint}`,
        { index, eventId: readEvent(line)?.id },
      );
      return;
    }
  }
}
