import type { Queryable } from '@lendgraph/db';
import { systemCause } from '../audit/events.ts';
import { readLender, updateLender } from '../notices/lender.ts';

const DEMO_LENDER = {
  name: 'Demo Lending Co.',
  address: '100 Sample Street\nOmaha, NE 68102',
  phone: '800-555-0142',
  email: 'loans@example.com',
  regulatorName: 'Demo Lending Supervisor',
  regulatorAddress: '1 Sample Mall\nWashington, DC 20001',
  bureauName: 'Demo Credit Bureau',
  bureauAddress: '1 Sample Way\nAtlanta, GA 30301',
  bureauPhone: '800-555-0100',
};

/** Invented details, so that the demo's notices are not drafts. A visitor's changes stay. */
export async function prepareDemoLender(db: Queryable): Promise<void> {
  if (!(await readLender(db))) await updateLender(db, DEMO_LENDER, systemCause());
}
