import { randomBytes } from 'node:crypto';
import { auditHead, auditLog, dataKeys, type Queryable } from '@lendgraph/db';
import { type SQL, sql } from 'drizzle-orm';
import { type Checkpoint, parseCheckpoint, Signer } from './checkpoint.ts';
import { Frontier } from './merkle.ts';
import { consistencyRanges, provesConsistency, type TreeHead } from './proofs.ts';
import { BrokenLog, fullSubtrees, readRoots } from './tree.ts';

export interface SignedHead extends Checkpoint {
  verifierKey: string;
}

export interface StoredHead {
  note: string | null;
  verifierKey: string | null;
  /** The size of the stored tree, which a sound head repeats. */
  size: number;
}

export const NO_HEAD =
  'The audit log has no signed head: it was deleted, or the log is older than signing.';

/** One statement, so that the head and the size are of the same moment. */
export async function readHead(db: Queryable): Promise<StoredHead> {
  const [row] = await db.execute<{ note: string | null; key: string | null; size: string }>(sql`
    select (select note from ${auditHead} limit 1) as note,
           (select verifier_key from ${auditHead} limit 1) as key,
           (select coalesce(max(index) + 1, 0) from ${auditLog})::text as size`);
  return { note: row?.note ?? null, verifierKey: row?.key ?? null, size: Number(row?.size) };
}

export function storeHead({ note, verifierKey }: SignedHead): SQL {
  return sql`insert into ${auditHead} (note, verifier_key) values (${note}, ${verifierKey})
    on conflict (id) do update set note = excluded.note, verifier_key = excluded.verifier_key`;
}

/** A log that is begun again gets another name, so it cannot pass for the one that it replaces. */
export function newOrigin(): string {
  return `lendgraph/${randomBytes(12).toString('hex')}`;
}

/** Holds the signing key, and vouches for a stored tree only if it is one that the key signed. */
export class HeadKeeper {
  readonly #signer: Signer;
  /** The largest head that this process has seen committed. The log may never fall behind it. */
  #latest: SignedHead | null = null;

  constructor(seed: Buffer) {
    this.#signer = new Signer(seed);
  }

  /** Signs the empty tree of a new deployment. One that has been used gets no head this way. */
  async begin(db: Queryable): Promise<void> {
    const { note, verifierKey } = this.sign(newOrigin(), new Frontier(0, []));
    await db.execute(sql`
      insert into ${auditHead} (note, verifier_key) select ${note}, ${verifierKey}
      where not exists (select from ${auditLog}) and not exists (select from ${dataKeys})
      on conflict do nothing`);
  }

  sign(origin: string, tree: TreeHead): SignedHead {
    const verifierKey = this.#signer.verifierKey(origin).text;
    return { ...this.#signer.sign(origin, tree), verifierKey };
  }

  /** Call only once the head has committed. */
  remember(head: SignedHead): void {
    if (head.size >= (this.#latest?.size ?? 0)) this.#latest = head;
  }

  /** The stored head and the frontier that it signs. Throws `BrokenLog` if they do not agree. */
  async check(db: Queryable): Promise<SignedHead & { frontier: Frontier }> {
    // Taken first: a head remembered during the query below could be newer than its answer.
    const known = this.#latest;
    const { note, size } = await readHead(db);
    const head = note === known?.note ? known : this.#open(note);
    if (size !== head.size) {
      throw new BrokenLog(`The audit log has ${size} events, and its signed head ${head.size}.`);
    }
    const edge = fullSubtrees({ from: 0, to: size });
    const link = known && known.size <= size ? consistencyRanges(known.size, size) : [];
    const rootOf = await readRoots(db, [...edge, ...link]);
    const frontier = new Frontier(size, edge.map(rootOf));
    if (!frontier.root.equals(head.root)) {
      throw new BrokenLog("The audit log's tree is not the one that its head signs.");
    }
    if (
      known &&
      !(known.origin === head.origin && provesConsistency(link.map(rootOf), known, head))
    ) {
      throw new BrokenLog(
        `The audit log has been rolled back or replaced since this server saw ${known.size} events.`,
      );
    }
    this.remember(head);
    return { ...head, frontier };
  }

  #open(note: string | null): SignedHead {
    if (note === null) throw new BrokenLog(NO_HEAD);
    const checkpoint = parseCheckpoint(note);
    const key = checkpoint && this.#signer.verifierKey(checkpoint.origin);
    if (checkpoint && key?.signed(checkpoint)) return { ...checkpoint, verifierKey: key.text };
    throw new BrokenLog("The audit log's head is not signed by this deployment's key.");
  }
}
