import { type Checkpoint, parseCheckpoint, Signer, VerifierKey } from '../../audit/checkpoint.ts';
import { provesConsistency, type TreeHead } from '../../audit/proofs.ts';
import type { LogSource, LogState } from '../log-source.ts';
import type { Findings, KeySource } from './findings.ts';

/** A checkpoint, and what to call it in a message. */
export interface Anchor extends Checkpoint {
  name: string;
}

/** What the user brings, which the owner of the database has had no hand in. */
export interface Given {
  key: VerifierKey | null;
  saved: Anchor[];
  /** The signing key, where the master key is at hand. */
  seed: Buffer | null;
}

interface Offered {
  from: KeySource;
  verifierKey: string | null;
  /** The checkpoints that come from the same place. */
  anchors: Anchor[];
}

export const NO_SAVED_CHECKPOINT =
  'Whether the log was put back to an earlier signed state, or begun again. Only a checkpoint ' +
  'kept elsewhere shows that: give one with --checkpoint.';

function chooseKey(
  { key, seed, saved }: Given,
  { from, verifierKey, anchors }: Offered,
): { key: VerifierKey; from: KeySource } | null {
  if (key) return { key, from: 'given' };
  const origin = (saved[0] ?? anchors[0])?.origin;
  if (seed && origin) return { key: new Signer(seed).verifierKey(origin), from: 'master key' };
  const offered = VerifierKey.parse(verifierKey ?? '');
  return offered && { key: offered, from };
}

/** Picks the most trustworthy key, says where it is from, and gives the checkpoints it signed. */
export function acceptAnchors(findings: Findings, given: Given, offered: Offered): Anchor[] {
  const chosen = chooseKey(given, offered);
  if (!chosen) {
    for (const { name } of offered.anchors) {
      findings.fault(`The ${offered.from} has no well-formed public key for ${name}.`);
    }
    findings.notChecked.push('Signatures: there is no public key. Give it with --key.');
    return given.saved;
  }
  const { key, from } = chosen;
  findings.key = { verifierKey: key.text, from };
  if (from === offered.from) {
    findings.notChecked.push(
      `Whose key this is: it was taken from the ${from}, and whoever can alter that can put in ` +
        'a key of their own. Give your own copy with --key.',
    );
  }
  findings.checked.push('The signature of each checkpoint');
  return [...given.saved, ...offered.anchors].filter((anchor) => {
    if (key.signed(anchor)) return true;
    findings.fault(
      anchor.origin === key.name
        ? `The signature of ${anchor.name} is not that of the key.`
        : `The key is of the log ${key.name}, but ${anchor.name} is of ${anchor.origin}.`,
    );
    return false;
  });
}

/** What a source offers of itself. A fault that it reports counts as one. */
export function offerOf(findings: Findings, from: LogSource['name'], state: LogState): Offered {
  const head = state.note === null ? null : parseCheckpoint(state.note);
  if (state.fault) findings.fault(state.fault);
  else if (!head) findings.fault(`The ${from}'s head is not a checkpoint.`);
  const anchors = head ? [{ ...head, name: `the ${from}'s checkpoint` }] : [];
  return { from, verifierKey: state.verifierKey, anchors };
}

/** Whether the source, of this size, can prove that the larger tree only adds to the smaller. */
export async function areConsistent(
  source: LogSource,
  sourceSize: number,
  one: TreeHead,
  other: TreeHead,
): Promise<boolean> {
  const [older, newer] = one.size <= other.size ? [one, other] : [other, one];
  if (newer.size > sourceSize) return false;
  return provesConsistency(await source.consistencyProof(older.size, newer.size), older, newer);
}
