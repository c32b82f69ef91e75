import { auditEvents, type LenderDetails, type Queryable } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { recordsOf } from '../applications/events.ts';
import { applicationsById } from '../applications/queries.ts';
import { appendEventRows } from '../audit/append.ts';
import { type Cause, toEventRow } from '../audit/events.ts';
import type { DataKey } from '../keys/data-key.ts';
import type { Vault } from '../keys/vault.ts';
import type { Catalog } from '../products/catalog.ts';
import { gapsIn } from './content/credit-report.ts';
import { factsOf, reasonsOf, type Sources } from './content/facts.ts';
import { type Block, toText } from './document/blocks.ts';
import { Printable } from './document/printable.ts';
import { about, NOTICE_EVENTS } from './events.ts';
import { NO_LENDER, readLender } from './lender.ts';
import { changeNotice, type Notice, withNotice } from './queries.ts';
import { fill } from './templates/fill.ts';
import { readTemplate, shippedTemplate, type Template } from './templates/store.ts';

export interface Wording {
  blocks: Block[];
  /** What a person should know before it goes out. */
  warnings: string[];
  /** It lacks the lender's details, so it cannot be issued. */
  isDraft: boolean;
}

interface WriterParts {
  db: Queryable;
  vault: Vault;
  catalog: Catalog;
}

const DRAFT_MARK: Block = {
  type: 'paragraph',
  spans: [{ text: "DRAFT. Do not send: the lender's details are not set.", bold: true }],
};

/** Words notices. The first wording that is handed out is logged, and stays. */
export class Writer {
  readonly #printable = new Printable();
  readonly #parts: WriterParts;

  constructor(parts: WriterParts) {
    this.#parts = parts;
  }

  /** As it was issued, or else as it would be now. Null once the application's key is gone. */
  async read(notice: Notice): Promise<Wording | null> {
    return (await this.#prepare(notice))?.wording ?? null;
  }

  /** The wording to hand out. */
  async issue(notice: Notice, cause: Cause): Promise<Wording | null> {
    const prepared = await this.#prepare(notice);
    if (!prepared?.template || prepared.wording.isDraft) return prepared?.wording ?? null;
    const { wording, template, key } = prepared;
    const { blocks, warnings } = wording;
    const event = toEventRow({
      type: NOTICE_EVENTS.ISSUED,
      cause,
      ...about(notice, { templateVersion: template.version }),
      private: { key, data: { text: toText(blocks), blocks, warnings } },
    });
    const issued = await withNotice(this.#parts.db, notice.id, async (tx, current) => {
      if (current.issueId) return current;
      await appendEventRows(tx, [event]);
      return changeNotice(tx, current, { issueId: event.id });
    });
    return issued.issueId === event.id ? wording : this.read(issued);
  }

  /** PDFKit is loaded at its first use, to keep it out of every start. */
  async pdf({ createdAt }: Notice, { blocks }: Wording): Promise<Buffer> {
    const { toPdf } = await import('./document/pdf.ts');
    return toPdf(blocks, createdAt, this.#printable);
  }

  async #prepare(
    notice: Notice,
  ): Promise<{ key: DataKey; wording: Wording; template?: Template } | null> {
    const { db, vault, catalog } = this.#parts;
    const { applicationId, issueId } = notice;
    const [key] = await vault.loadDataKeys(db, [applicationId]);
    if (!key) return null;
    if (issueId) return { key, wording: await issuedWording(db, issueId, key) };
    const [[application], records, lender, template] = await Promise.all([
      applicationsById(db, [applicationId]),
      recordsOf(db, [applicationId]),
      readLender(db),
      readTemplate(db, notice.kind),
    ]);
    const record = records.get(applicationId);
    if (!application || !record) throw new Error(`Notice ${notice.id} has lost its application`);
    const { policy } = await catalog.version(application.policyVersionId);
    const sources = { notice, application, record, policy };
    return { key, template, wording: this.#compose(sources, key, lender, template) };
  }

  #compose(
    sources: Sources,
    key: DataKey,
    lender: LenderDetails | null,
    { kind, source }: Template,
  ): Wording {
    const facts = factsOf(sources, key, lender);
    const own = source === null ? null : fill(source, facts);
    const filled = own && own.problem === undefined ? own : fill(shippedTemplate(kind), facts);
    if (filled.problem !== undefined) throw new Error(`The shipped template of ${kind} failed`);
    const gaps = facts.creditReport ? gapsIn(facts.creditReport) : [];
    const warnings = [
      !lender && NO_LENDER,
      own?.problem && `The lender's template failed, so the shipped one is used. ${own.problem}`,
      reasonsOf(sources).isBare &&
        'No factor behind the score can be named, so the reason is not specific.',
      gaps.length > 0 && `The credit-report section lacks ${gaps.join(', ')}.`,
      !facts.applicant.name && 'The application has no fullName, so the notice names nobody.',
      !this.#printable.isExact(filled.blocks) &&
        'The PDF cannot show some characters, and spells them out. The HTML has them.',
    ].filter((warning) => typeof warning === 'string');
    return {
      blocks: lender ? filled.blocks : [DRAFT_MARK, ...filled.blocks],
      warnings,
      isDraft: !lender,
    };
  }
}

async function issuedWording(db: Queryable, issueId: string, key: DataKey): Promise<Wording> {
  const [event] = await db.select().from(auditEvents).where(eq(auditEvents.id, issueId));
  if (!event?.privateData) throw new Error(`Event ${issueId} has lost its notice`);
  return { ...key.decryptJson<Wording>(issueId, event.privateData), isDraft: false };
}
