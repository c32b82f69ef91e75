import { lenderDetails, notices, type Queryable } from '@lendgraph/db';
import { and, exists, lte, sql } from 'drizzle-orm';
import { z } from 'zod';
import { storedFields } from '../applications/fields.ts';
import { applicationsById } from '../applications/queries.ts';
import { appendEvent } from '../audit/append.ts';
import { entriesByEventId } from '../audit/entries.ts';
import { systemCause } from '../audit/events.ts';
import { type MailFailure, sendMail } from '../connectors/mail/send.ts';
import { Poller } from '../support/poller.ts';
import { secondsToRetry } from '../webhooks/schedule.ts';
import { ERASED, markDelivered } from './actions.ts';
import { titleOf, toText } from './document/blocks.ts';
import { toHtml } from './document/html.ts';
import { about, NOTICE_EVENTS } from './events.ts';
import { readLender } from './lender.ts';
import { changeNotice, isOwed, type Notice, withNotice } from './queries.ts';
import { replyDeadlineOf } from './reader.ts';
import type { NoticesParts } from './service.ts';
import type { Writer } from './wording.ts';

const POLL_MS = 1_000;
const AT_ONCE = 4;
/** An attempt is given up well within its lease, so that two servers never send at once. */
const ATTEMPT_MS = 60_000;
const LEASE_MS = 2 * ATTEMPT_MS;
const STOP_GRACE_MS = 2_000;
/** One address, and nothing that a mail library could read as a list or a name. */
const ADDRESS = z.email({ pattern: /^[^\s@,;:<>()"\\]+@[^\s@,;:<>()"\\]+$/ });

/** Mails the notices whose time has come. None goes before the lender's details are set. */
export class Mailer {
  readonly #parts: NoticesParts;
  readonly #writer: Writer;
  readonly #poller: Poller;
  readonly #stopping = new AbortController();

  constructor(parts: NoticesParts, writer: Writer) {
    this.#parts = parts;
    this.#writer = writer;
    this.#poller = new Poller({
      step: async () => {
        const due = await claimDue(parts.db);
        await Promise.all(due.map((notice) => this.#attempt(notice)));
        return due.length === AT_ONCE;
      },
      intervalMs: POLL_MS,
      restMs: 0,
      onError: (err) => parts.log.error({ err }, 'Mailing notices failed and will be tried again'),
    });
  }

  wake(): void {
    this.#poller.wake();
  }

  async stop(): Promise<void> {
    const timer = setTimeout(() => this.#stopping.abort(), STOP_GRACE_MS);
    await this.#poller.stop();
    clearTimeout(timer);
  }

  async #attempt(notice: Notice): Promise<void> {
    const { db, log, auditLog } = this.#parts;
    const failure = await this.#send(notice).catch((err): MailFailure => {
      log.error({ err, notice: notice.id }, 'A notice could not be prepared for mailing');
      return { problem: "It could not be prepared. The server's log says why.", isFinal: false };
    });
    if (failure) await recordFailure(db, notice.id, failure);
    else await markDelivered(db, notice.id, { method: 'EMAIL' }, systemCause());
    auditLog.appended();
  }

  async #send(notice: Notice): Promise<MailFailure | null> {
    const { db, vault, settings } = this.#parts;
    const [[application], [key], lender] = await Promise.all([
      applicationsById(db, [notice.applicationId]),
      vault.loadDataKeys(db, [notice.applicationId]),
      readLender(db),
    ]);
    if (!application || !key) return { problem: ERASED, isFinal: true };
    if (notice.kind === 'INFORMATION_REQUEST' && (await isPastAnswering(db, notice))) {
      return { problem: 'The time to answer this request has passed.', isFinal: true };
    }
    const to = ADDRESS.safeParse(storedFields(application, key).email).data;
    if (!to) return { problem: 'The application has no usable email address.', isFinal: true };
    const wording = await this.#writer.issue(notice, systemCause());
    if (!wording) return { problem: ERASED, isFinal: true };
    const { blocks } = wording;
    const mail = {
      id: notice.id,
      senderName: lender?.name ?? '',
      replyTo: ADDRESS.safeParse(lender?.email).data,
      to,
      subject: titleOf(blocks),
      text: toText(blocks),
      html: toHtml(blocks),
      attachment: { filename: 'notice.pdf', content: await this.#writer.pdf(notice, wording) },
    };
    const signal = AbortSignal.any([this.#stopping.signal, AbortSignal.timeout(ATTEMPT_MS)]);
    return sendMail(settings, mail, signal);
  }
}

async function isPastAnswering(db: Queryable, { eventId }: Notice): Promise<boolean> {
  const [pause] = await entriesByEventId(db, [eventId]);
  return !pause || replyDeadlineOf(pause.event) <= new Date();
}

function claimDue(db: Queryable): Promise<Notice[]> {
  const now = new Date();
  const due = db
    .select({ id: notices.id })
    .from(notices)
    .where(and(lte(notices.emailAt, now), exists(db.select().from(lenderDetails))))
    .orderBy(notices.emailAt)
    .limit(AT_ONCE)
    .for('update', { skipLocked: true });
  return db
    .update(notices)
    .set({ emailAt: new Date(now.getTime() + LEASE_MS), emailProblem: null })
    .where(sql`${notices.id} = any(array${due})`)
    .returning();
}

function recordFailure(
  db: Queryable,
  id: string,
  { problem, isFinal }: MailFailure,
): Promise<void> {
  return withNotice(db, id, async (tx, notice) => {
    if (!isOwed(notice)) return;
    const emailFailures = notice.emailFailures + 1;
    const seconds = isFinal ? null : secondsToRetry(emailFailures);
    const emailAt = seconds === null ? null : new Date(Date.now() + seconds * 1000);
    await changeNotice(tx, notice, { emailAt, emailFailures, emailProblem: problem });
    const told = about(notice, { problem, retryAt: emailAt });
    await appendEvent(tx, { type: NOTICE_EVENTS.EMAIL_FAILED, cause: systemCause(), ...told });
  });
}
