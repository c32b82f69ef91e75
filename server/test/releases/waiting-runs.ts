import { startDraft } from '../integration/assistant/support.ts';
import { answer, contest, person, publishFintech, submitted } from '../integration/desk/support.ts';
import { start } from '../integration/workflows/support.ts';
import { borderlineCase, declinedCase, heldCase, highValueCase } from '../support/cases.ts';

/** A run at each kind of pause, by that kind's name. It needs the list that `wholeCase` loads. */
export async function leaveRunsWaiting(server, partner) {
  const { admin } = server;
  const reviewer = await person(server, 'REVIEWER', 'Rae Example');
  const runOf = async (input) => (await submitted(partner, input)).run;
  await publishFintech(server, 'patient', 'informationDueIn: 999 days');
  const [asked, declined] = [
    await runOf(borderlineCase({}, { product: 'patient' })),
    await submitted(partner, declinedCase()),
  ];
  return {
    review: await runOf(borderlineCase({ fullName: 'Dana Whitlock' })),
    information: await answer(reviewer, asked, 'REQUEST_INFORMATION', {
      message: 'What do you earn now?',
      requestFields: ['incomeMonthly'],
    }),
    secondApproval: await answer(reviewer, await runOf(highValueCase()), 'APPROVE'),
    hold: await runOf(heldCase()),
    sanctionsMatch: await runOf(borderlineCase({ fullName: 'Barnaby Thistlewood' })),
    contest: (await contest(partner, declined)).run,
    drafting: await startDraft(admin, declined, { kind: 'letter' }),
    ownWorkflow: await start(partner, 'customer-messages', { message: 'I want a refund' }),
  };
}
