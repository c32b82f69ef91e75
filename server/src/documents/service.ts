import { documents } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import type { Caller } from '../access/viewer.ts';
import type { Application } from '../applications/fields.ts';
import type { AuditLog } from '../audit/audit-log.ts';
import type { DeskParts } from '../reviews/answer.ts';
import type { Result } from '../support/errors.ts';
import type { Logger } from '../support/logger.ts';
import { Poller } from '../support/poller.ts';
import type { DocumentPort } from '../workflows/underwriting/index.ts';
import { type Attached, attach, type Upload } from './attach.ts';
import { followUp } from './follow-up.ts';
import type { Bounds } from './read/isolated.ts';
import { readNext } from './reader.ts';

const POLL_MS = 2_000;
const BOUNDS: Bounds = { timeoutMs: 30_000, memoryMb: 400 };

export interface DocumentsParts extends DeskParts {
  auditLog: AuditLog;
  log: Logger;
}

/** The documents of applications. A server reads one at a time. */
export class Documents implements DocumentPort {
  /** How many uploads each principal has under way, as each is held in memory. */
  readonly uploading = new Map<string, number>();

  readonly #parts: DocumentsParts;
  readonly #stopping = new AbortController();
  #pollers: Poller[] = [];

  constructor(parts: DocumentsParts) {
    this.#parts = parts;
  }

  async kindsOf(applicationId: string): Promise<string[]> {
    const rows = await this.#parts.db
      .selectDistinct({ kind: documents.kind })
      .from(documents)
      .where(eq(documents.applicationId, applicationId));
    return rows.map(({ kind }) => kind);
  }

  async attach(
    application: Application,
    upload: Upload,
    caller: Caller,
  ): Promise<Result<Attached>> {
    const result = await attach(this.#parts, application, upload, caller);
    this.#parts.auditLog.appended();
    for (const poller of this.#pollers) poller.wake();
    return result;
  }

  startWorking(): void {
    const { auditLog, log } = this.#parts;
    const read = async () => {
      const hasRead = await readNext(this.#parts, BOUNDS, this.#stopping.signal);
      if (hasRead) auditLog.appended();
      return hasRead;
    };
    const onError = (err: unknown) =>
      log.error({ err }, 'Work on documents failed and will be tried again');
    this.#pollers = [read, () => followUp(this.#parts)].map(
      (step) => new Poller({ step, intervalMs: POLL_MS, restMs: 0, onError }),
    );
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    await Promise.all(this.#pollers.map((poller) => poller.stop()));
  }
}
