import { type LenderDetails, lenderDetails, type Queryable } from '@lendgraph/db';
import { appendEvent } from '../audit/append.ts';
import type { Cause } from '../audit/events.ts';
import { accepted, type Result, refusedAll, type UserError } from '../support/errors.ts';
import { checkText } from '../support/text.ts';

const REQUIRED = ['name', 'address', 'regulatorName', 'regulatorAddress'] as const;
const OPTIONAL = ['phone', 'email', 'bureauName', 'bureauAddress', 'bureauPhone'] as const;
const MAX_LENGTH = 500;

export const NO_LENDER =
  "The lender's and its regulator's details are not set, and a notice must give them. An " +
  'administrator sets them under Notices in the console, or with lenderDetailsUpdate.';

export async function readLender(db: Queryable): Promise<LenderDetails | null> {
  const [row] = await db.select().from(lenderDetails);
  return row?.details ?? null;
}

type LenderInput = Partial<Record<keyof LenderDetails, string | null>>;

export function checkLender(input: LenderInput): UserError[] {
  const needsBureau = !!(input.bureauAddress?.trim() || input.bureauPhone?.trim());
  return [
    ...REQUIRED.flatMap((it) =>
      checkText(it, input[it], { maxLength: MAX_LENGTH, required: true }),
    ),
    ...OPTIONAL.flatMap((it) =>
      checkText(it, input[it], {
        maxLength: MAX_LENGTH,
        required: it === 'bureauName' && needsBureau,
      }),
    ),
  ];
}

export function toLender(input: LenderInput): LenderDetails {
  const entries = [...REQUIRED, ...OPTIONAL].map((it) => [it, input[it]?.trim() || null]);
  return Object.fromEntries(entries);
}

export async function updateLender(
  db: Queryable,
  input: LenderInput,
  cause: Cause,
): Promise<Result<LenderDetails>> {
  const faults = checkLender(input);
  if (faults.length > 0) return refusedAll(faults);
  const details = toLender(input);
  await db.transaction(async (tx) => {
    await tx
      .insert(lenderDetails)
      .values({ details })
      .onConflictDoUpdate({ target: lenderDetails.id, set: { details } });
    await appendEvent(tx, { type: 'lender_details.changed', cause, data: { ...details } });
  });
  return accepted(details);
}
