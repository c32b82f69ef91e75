import { type PastSummary, summariesIn } from '../../../assistant/history.ts';
import { builder } from '../../builder.ts';
import { staffOnly } from '../../permissions.ts';
import { describedEnum } from '../enums.ts';
import { RunRef } from '../refs.ts';
import { AuthorshipRef } from './authorship.ts';

const SubjectRef = describedEnum<PastSummary['subject']>('SummarySubject', 'What is explained.', {
  referral: 'Why the case is before a reviewer, and what to check.',
  decision: 'The rationale of the decision, written after it.',
});

const SummaryRef = builder.objectRef<PastSummary>('CaseSummary').implement({
  description: 'A short account of a case. Nothing that decides reads it.',
  fields: (t) => ({
    subject: t.expose('subject', { type: SubjectRef, description: 'What it explains.' }),
    text: t.exposeString('text', {
      nullable: true,
      description: 'Plain text. Null once the application is erased.',
    }),
    origin: t.expose('origin', { type: AuthorshipRef, description: 'Who wrote it, and how.' }),
    at: t.field({ type: 'DateTime', description: 'When.', resolve: ({ event }) => event.at }),
  }),
});

builder.objectField(RunRef, 'summaries', (t) =>
  t.field({
    ...staffOnly('Its case summaries, oldest first. Each pass through the policy gets a new one.'),
    type: [SummaryRef],
    async resolve({ id, applicationId }, _, { load }) {
      const [record, key] = await Promise.all([
        load.record.find(applicationId),
        load.dataKey.find(applicationId),
      ]);
      return record ? summariesIn(record, id, key) : [];
    },
  }),
);
