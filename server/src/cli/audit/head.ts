import { parseCheckpoint, Signer, VerifierKey } from '../../audit/checkpoint.ts';
import type { SignedHead } from '../../audit/head.ts';
import type { LogState } from '../../evidence/log-source.ts';
import { OperatorError } from '../../support/errors.ts';
import { requireLog } from './connect.ts';
import { asJson, writeOutput } from './output.ts';

interface HeadOptions {
  out?: string;
  json?: boolean;
  yes?: boolean;
}

/** A head that is not sound is not worth keeping, and must not replace one that was kept. */
export function headOf({ note, verifierKey, size, fault }: LogState): SignedHead {
  const head = parseCheckpoint(note ?? '');
  const key = VerifierKey.parse(verifierKey ?? '');
  if (!fault && head?.size === size && key?.signed(head)) return { ...head, verifierKey: key.text };
  const cause = fault ?? 'The signed head does not fit the log or its key.';
  throw new OperatorError(`${cause} Run: lendgraph audit verify`);
}

async function fetchHead(): Promise<SignedHead & { keyFrom: string }> {
  await using cleanup = new AsyncDisposableStack();
  const { log, vault } = await requireLog(cleanup);
  const head = headOf(await log.state());
  if (!vault) return { ...head, keyFrom: log.name };
  const { text } = new Signer(vault.systemKeys['log-signing']).verifierKey(head.origin);
  return { ...head, verifierKey: text, keyFrom: 'master key' };
}

function warnOfKey(keyFrom: string): void {
  if (keyFrom !== 'database') return;
  console.error('The public key is as the database has it. Set MASTER_KEY to have it confirmed.');
}

export async function runCheckpoint({ out, json }: HeadOptions): Promise<void> {
  const { origin, size, root, note, verifierKey, keyFrom } = await fetchHead();
  warnOfKey(keyFrom);
  if (out || !json) await writeOutput(out, note);
  const rootHash = root.toString('base64');
  if (json) process.stdout.write(asJson({ origin, size, rootHash, note, verifierKey, keyFrom }));
}

export async function runPublicKey({ json }: HeadOptions): Promise<void> {
  const { verifierKey, keyFrom } = await fetchHead();
  warnOfKey(keyFrom);
  process.stdout.write(json ? asJson({ verifierKey, keyFrom }) : `${verifierKey}\n`);
}

export async function runAdopt({ yes, json }: HeadOptions): Promise<void> {
  if (!yes) {
    throw new OperatorError(
      'This signs whatever the database now holds, as a new log that no saved checkpoint or key ' +
        'fits. First run lendgraph audit verify, and keep its report. Then add --yes.',
    );
  }
  await using cleanup = new AsyncDisposableStack();
  const { db, vault } = await requireLog(cleanup);
  if (!db || !vault) {
    throw new OperatorError(
      'This needs the database and the master key. Set DATABASE_URL and MASTER_KEY, or DATA_DIR.',
    );
  }
  const { adoptLog } = await import('../../audit/adopt.ts');
  const { size, note, verifierKey } = await adoptLog(db, vault.systemKeys['log-signing']);
  const text = `Signed ${size} events. Restart every server, and hand out the new key:\n${verifierKey}\n`;
  process.stdout.write(json ? asJson({ size, note, verifierKey }) : text);
}
