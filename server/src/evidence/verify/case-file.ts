import { createHmac } from 'node:crypto';
import { foldHistory } from '../../applications/history.ts';
import { parseCheckpoint } from '../../audit/checkpoint.ts';
import { leafHash } from '../../audit/merkle.ts';
import { provesInclusion } from '../../audit/proofs.ts';
import { differences, digestOf } from '../../support/canonical.ts';
import { CASE_FILE_CREATED, type CaseFile } from '../case-file/format.ts';
import type { OpenEvent } from '../case-file/opened.ts';
import { summarize } from '../case-file/summary.ts';
import type { LogSource } from '../log-source.ts';
import { pinnedHash, replayHistory } from '../replay.ts';
import { tryCompile } from '../stored-applications.ts';
import { Findings, type Report } from './findings.ts';
import { readEvent } from './read-event.ts';
import { RunOrder } from './run-order.ts';
import { type Anchor, acceptAnchors, areConsistent, type Given } from './trust.ts';

/** Needs no source, except to link the file's checkpoint to a saved one of another size. */
export async function verifyCaseFile(
  file: CaseFile,
  given: Given,
  source: LogSource | null,
): Promise<Report> {
  const findings = new Findings();
  const head = await checkCheckpoint(findings, file, given, source);
  if (head) checkProofs(findings, file, head);
  const opened = openEvents(findings, file);
  // What follows reads the events' insides, which only sound events can be trusted to have.
  if (findings.isClean) checkMeaning(findings, file, opened);
  else findings.notChecked.push('The summary and the replay, as the events are in doubt');
  checkReceipt(findings, file, opened);
  return findings.report('case file', file.contents.events.length);
}

async function checkCheckpoint(
  findings: Findings,
  file: CaseFile,
  given: Given,
  source: LogSource | null,
): Promise<Anchor | null> {
  const checkpoint = parseCheckpoint(file.checkpoint);
  if (!checkpoint) {
    findings.fault("The file's checkpoint is malformed.");
    return null;
  }
  const head = { ...checkpoint, name: "the file's checkpoint" };
  const state = await source?.state();
  const { verifierKey } = state?.verifierKey ? state : file;
  const from = source && state?.verifierKey ? source.name : 'file';
  const anchors = acceptAnchors(findings, given, { from, verifierKey, anchors: [head] });
  if (findings.isClean && findings.key?.verifierKey !== file.verifierKey) {
    findings.fault('The key that the file names is not the one that signed it.');
  }
  for (const saved of anchors.filter((anchor) => anchor !== head)) {
    const agree =
      saved.size === head.size
        ? saved.root.equals(head.root)
        : source && (await areConsistent(source, state?.size ?? 0, saved, head));
    if (agree) findings.checked.push(`That ${head.name} is of the same log as ${saved.name}`);
    else if (agree === false) findings.fault(`The file's log is not that of ${saved.name}.`);
    else findings.fault(`Linking the file to ${saved.name} takes the server or the database.`);
  }
  return head;
}

function checkProofs(findings: Findings, { contents, receipt, proofs }: CaseFile, head: Anchor) {
  const leaves = [...contents.events, receipt];
  if (proofs.length !== leaves.length) {
    findings.fault(`The file has ${leaves.length} events, and proofs for ${proofs.length}.`);
    return;
  }
  for (const [at, { index, body }] of leaves.entries()) {
    const proof = (proofs[at] ?? []).map((hash) => Buffer.from(hash, 'base64'));
    if (index <= (leaves[at - 1]?.index ?? -1)) {
      findings.fault(`Event ${index} is out of order.`, { index });
    } else if (!provesInclusion(proof, index, leafHash(body), head)) {
      findings.fault(`Event ${index} is not proven to be in the signed log.`, { index });
    }
  }
  findings.checked.push(`Each event's proof against ${head.name}, of ${head.size} events`);
}

function openEvents(findings: Findings, { contents: { events, hashKey } }: CaseFile): OpenEvent[] {
  const order = new RunOrder(findings, true);
  const key = hashKey && Buffer.from(hashKey, 'base64');
  if (key) findings.checked.push('Private data against its commitments');
  else findings.notChecked.push('Private data: it was erased or withheld, so the file has none.');
  return events.flatMap(({ index, body, private: text }) => {
    const event = readEvent(body);
    if (!event) {
      findings.fault(`Event ${index} is not an audit event.`, { index });
      return [];
    }
    order.add(index, event);
    const commitment =
      key && text !== null
        ? createHmac('sha256', key).update(`${event.id}\n${text}`).digest('base64')
        : undefined;
    if (key ? commitment !== event.commitment : text !== null) {
      const about = { index, eventId: event.id };
      findings.fault(`The private data of event ${index} is not what it commits to.`, about);
      return [];
    }
    return { index, event, parts: JSON.parse(text ?? '{}') };
  });
}

function checkMeaning(findings: Findings, { contents }: CaseFile, opened: OpenEvent[]): void {
  const history = foldHistory(opened.map(({ event }) => event));
  const submitted = history.fieldVersions[0]?.event;
  const policy = tryCompile(contents.policy);
  if (!submitted) findings.fault('The file has no submission among its events.');
  else if (policy?.hash !== pinnedHash(submitted) || !policy) {
    findings.fault('The policy text is not the one that the run was pinned to.');
  } else {
    for (const { path } of differences(summarize(opened, policy), contents.summary, 'summary')) {
      findings.fault(`${path} is not what the events say.`);
    }
    for (const {
      past,
      differences: [first],
    } of replayHistory(history, policy)) {
      if (!first) continue;
      findings.fault(`The assessment of ${past.event.at} replays differently, at ${first.path}.`, {
        eventId: past.event.id,
      });
    }
    findings.checked.push(
      'The policy text and the summary against the events',
      'A replay of each assessment',
    );
  }
}

/** Proofs show that each event is real. Only this shows that none was taken out of the file. */
function checkReceipt(findings: Findings, { receipt, contents }: CaseFile, opened: OpenEvent[]) {
  const made = readEvent(receipt.body);
  if (made?.type !== CASE_FILE_CREATED || made.data.digest !== digestOf(contents)) {
    findings.fault('The contents are not those that the log recorded when the file was made.');
  } else if (opened.some(({ event }) => event.application !== made.application)) {
    findings.fault('The file has an event of another application.');
  }
  findings.checked.push('The contents against the digest that was logged when the file was made');
  findings.notChecked.push(`What has happened since ${made?.at ?? 'the file was made'}`);
}
