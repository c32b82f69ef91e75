import { readFileSync } from 'node:fs';
import { NOTICE_KINDS, noticeTemplates, type Queryable } from '@lendgraph/db';
import { eq, sql } from 'drizzle-orm';
import { appendEvent } from '../../audit/append.ts';
import type { Cause } from '../../audit/events.ts';
import { accepted, type Result, refused, refusedAll } from '../../support/errors.ts';
import type { NoticeKind } from '../queries.ts';
import { checkTemplate } from './check.ts';

export interface Template {
  kind: NoticeKind;
  /** Null for the shipped one. */
  source: string | null;
  version: number;
  updatedAt: Date | null;
}

export function shippedTemplate(kind: NoticeKind): string {
  const name = kind.toLowerCase().replaceAll('_', '-');
  return readFileSync(new URL(`../../../notices/${name}.liquid`, import.meta.url), 'utf8');
}

export async function readTemplate(db: Queryable, kind: NoticeKind): Promise<Template> {
  const [row] = await db.select().from(noticeTemplates).where(eq(noticeTemplates.kind, kind));
  return row ?? { kind, source: null, version: 0, updatedAt: null };
}

export function readTemplates(db: Queryable): Promise<Template[]> {
  return Promise.all(NOTICE_KINDS.map((kind) => readTemplate(db, kind)));
}

export interface TemplateChange {
  kind: NoticeKind;
  source: string | null;
  basedOn?: number | null;
}

export async function updateTemplate(
  db: Queryable,
  { kind, source, basedOn }: TemplateChange,
  cause: Cause,
): Promise<Result<Template>> {
  const faults = source === null ? [] : checkTemplate(kind, source);
  if (faults.length > 0) return refusedAll(faults);
  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('lendgraph.notice-templates'))`);
    const { version } = await readTemplate(tx, kind);
    if ((basedOn ?? version) !== version) {
      return refused('CONFLICT', 'basedOn', `Someone has saved version ${version} meanwhile.`);
    }
    const row = { kind, source, version: version + 1, updatedAt: new Date() };
    await tx
      .insert(noticeTemplates)
      .values(row)
      .onConflictDoUpdate({ target: noticeTemplates.kind, set: row });
    const data = { kind, version: row.version, source };
    await appendEvent(tx, { type: 'notice_template.changed', cause, data });
    return accepted(row);
  });
}
