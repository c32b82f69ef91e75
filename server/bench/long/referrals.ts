import type { Caller } from '../support/caller.ts';
import { fintechCases } from '../support/cases.ts';
import { CALLERS } from '../support/load.ts';

export interface WaitingRun {
  id: string;
  pause: { id: string };
}

const SUBMIT = `mutation ($fields: JSON!) {
  applicationSubmit(input: { product: "fintech", fields: $fields, waitSeconds: 60 }) {
    application { run { id pause { id } } }
  }
}`;

const BORDERLINE = {
  kycPassed: true,
  creditScore: 620,
  incomeMonthly: 90_000,
  requestedAmount: 50_000,
};

/** Submits applications that the policy leaves to a person. */
export async function refer(caller: Caller, count: number): Promise<WaitingRun[]> {
  const cases = fintechCases().take(count);
  const waiting: WaitingRun[] = [];
  const call = async (): Promise<void> => {
    for (const { fields } of cases) {
      const { applicationSubmit } = await caller.query<{
        applicationSubmit: { application: { run: WaitingRun } };
      }>(SUBMIT, { fields: { ...fields, ...BORDERLINE } });
      const { run } = applicationSubmit.application;
      if (!run.pause) throw new Error('A borderline application was not referred');
      waiting.push(run);
    }
  };
  await Promise.all(Array.from({ length: CALLERS }, call));
  return waiting;
}
