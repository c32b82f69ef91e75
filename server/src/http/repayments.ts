import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import { chunkedSource } from '../import/bytes.ts';
import { DATE_ORDERS, DATE_SYSTEMS, DECIMAL_MARKS } from '../import/cells/conventions.ts';
import type { ReadingOptions } from '../import/options.ts';
import { recordFile, type Send } from '../repayments/file.ts';
import { recordRepayments } from '../repayments/record.ts';
import { OperatorError } from '../support/errors.ts';
import { queryOf, sendJson } from './messages.ts';
import { guarded, type Route, uploadOf } from './route.ts';

/** The caller waits for the result, so the file must be of a size that takes seconds. */
const MAX_BYTES = 10_000_000;
const MAX_ROWS = 50_000;

const OPTIONS = z
  .strictObject({
    decimal: z.enum(DECIMAL_MARKS),
    dateOrder: z.enum(DATE_ORDERS),
    dateSystem: z.enum(DATE_SYSTEMS),
    encoding: z.string(),
    sheet: z.string(),
  })
  .partial();
const COLUMN = 'column.';

function optionsIn(query: URLSearchParams): ReadingOptions {
  const { column = [], other = [] } = Object.groupBy(query, ([name]) =>
    name.startsWith(COLUMN) ? 'column' : 'other',
  );
  const { data, error } = OPTIONS.safeParse(Object.fromEntries(other));
  if (error) {
    const faults = error.issues.map(({ path, message }) => [...path, message].join(': '));
    throw new OperatorError(`The query is at fault. ${faults.join('. ')}.`);
  }
  return { ...data, column: column.map(([name, header]) => [name.slice(COLUMN.length), header]) };
}

const UPLOAD: Route = {
  method: 'POST',
  path: /^\/api\/repayments$/,
  handle: guarded(
    { permission: 'submit', act: 'record repayment events' },
    async ({ services, request, response }, caller) => {
      const options = optionsIn(queryOf(request));
      const body = await buffer(uploadOf(request, MAX_BYTES));
      const send: Send = async (reports) => {
        const results = await recordRepayments(services, reports, caller);
        services.auditLog.appended();
        return results.map(({ value, userErrors }) => ({ isNew: !!value?.isNew, userErrors }));
      };
      const bytes = chunkedSource(body.length, MAX_BYTES, async () => body);
      const how = { ...options, wording: 'form', maxRows: MAX_ROWS } as const;
      sendJson(response, 200, await recordFile(bytes, how, send));
    },
  ),
};

export const REPAYMENT_ROUTES: Route[] = [UPLOAD];
