import { canSee, causeOf, may } from '../access/viewer.ts';
import { appendEvent } from '../audit/append.ts';
import { ERASED } from '../notices/actions.ts';
import { toHtml } from '../notices/document/html.ts';
import { noticesById } from '../notices/queries.ts';
import { rowId } from '../support/ids.ts';
import { guarded, Refusal, type Route } from './route.ts';

const HTML_HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; sandbox",
};

/** A notice names its applicant, so an auditor may not read it, and staff who do are logged. */
const download = guarded(
  { permission: 'submit', act: 'read a notice' },
  async ({ services, response, parts: [given = '', format] }, caller) => {
    const {
      db,
      auditLog,
      notices: { writer },
    } = services;
    const id = rowId('Notice', given);
    const notice = (await noticesById(db, [id])).get(id);
    if (!notice || !canSee(caller, notice)) {
      throw new Refusal(404, 'NOT_FOUND', 'There is no such notice.');
    }
    const cause = causeOf(caller);
    const wording = await writer.issue(notice, cause);
    if (!wording) throw new Refusal(410, 'NOT_FOUND', ERASED);
    if (may(caller, 'inspect')) {
      const data = { fields: ['fullName', 'address'], notice: id };
      const { applicationId } = notice;
      await appendEvent(db, { type: 'application.revealed', cause, applicationId, data });
    }
    auditLog.appended();
    const isPdf = format === 'pdf';
    const body = isPdf ? await writer.pdf(notice, wording) : toHtml(wording.blocks);
    response.writeHead(200, {
      ...(isPdf ? { 'content-type': 'application/pdf' } : HTML_HEADERS),
      'content-disposition': `${isPdf ? 'attachment' : 'inline'}; filename="${given}.${format}"`,
      'cache-control': 'no-store',
    });
    response.end(body);
  },
);

export const NOTICE_ROUTES: Route[] = [
  { method: 'GET', path: /^\/api\/notices\/([^/]+)\.(html|pdf)$/, handle: download },
];
