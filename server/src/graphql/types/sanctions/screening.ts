import { may } from '../../../access/viewer.ts';
import { type PastScreening, type Ruling, screeningsIn } from '../../../sanctions/history.ts';
import { builder } from '../../builder.ts';
import { staffOnly } from '../../permissions.ts';
import { describedEnum } from '../enums.ts';
import { PrincipalRef, RunRef } from '../refs.ts';
import { ListRef } from './list.ts';
import { MatchRef, storedList } from './match.ts';

const StatusRef = describedEnum('ScreeningStatus', 'What a screening found.', {
  match: 'A listed party that compliance has not cleared. The case is held.',
  clear: 'No such party.',
  not_screened: 'Nothing was searched. `lacking` says why.',
});

const LackRef = describedEnum('ScreeningLack', 'Why an applicant was not screened.', {
  list: 'No list was live.',
  name: 'The application has no `fullName`.',
});

const VerdictRef = describedEnum<Ruling['verdict']>('ScreeningVerdict', 'A ruling on a match.', {
  cleared: 'The applicant is not the listed party.',
  confirmed: 'The applicant is the listed party.',
});

const RulingRef = builder.objectRef<Ruling>('ScreeningRuling').implement({
  description: "Compliance's answer to a screening's matches.",
  fields: (t) => ({
    verdict: t.expose('verdict', { type: VerdictRef, description: 'What was ruled.' }),
    by: t.field({
      type: PrincipalRef,
      description: 'Who ruled.',
      resolve: ({ principalId }, _, { load }) => load.principal.get(principalId),
    }),
    comment: t.exposeString('comment', { nullable: true, description: 'Why. Null once erased.' }),
    at: t.expose('at', { type: 'DateTime', description: 'When.' }),
  }),
});

const ScreeningRef = builder.objectRef<PastScreening>('Screening').implement({
  description: "One search of the sanctions lists for an applicant's name.",
  fields: (t) => ({
    status: t.field({
      type: StatusRef,
      description: 'What it found.',
      resolve: ({ status }) => (status === 'not screened' ? 'not_screened' : status),
    }),
    lacking: t.expose('lacking', {
      type: LackRef,
      nullable: true,
      description: 'Null unless the applicant was not screened.',
    }),
    lists: t.field({
      type: [ListRef],
      description: 'The list versions that were searched.',
      resolve: ({ listVersions = [] }, _, context) =>
        listVersions.map((id) => storedList(id, context)),
    }),
    matches: t.field({
      type: [MatchRef],
      nullable: true,
      description:
        'The best first. They point at the applicant, so they are null for an auditor, and once ' +
        'the application is erased.',
      resolve: ({ matches }, _, { caller }) => (may(caller, 'review') ? matches : null),
    }),
    ruling: t.expose('ruling', {
      type: RulingRef,
      nullable: true,
      description: 'Null until compliance has ruled on its matches.',
    }),
    at: t.expose('at', { type: 'DateTime', description: 'When.' }),
  }),
});

builder.objectField(RunRef, 'screenings', (t) =>
  t.field({
    ...staffOnly('Its sanctions screenings, oldest first: one for each pass through the policy.'),
    type: [ScreeningRef],
    async resolve({ id, applicationId }, _, { load }) {
      const [record, key] = await Promise.all([
        load.record.find(applicationId),
        load.dataKey.find(applicationId),
      ]);
      return record ? screeningsIn(record, id, key) : [];
    },
  }),
);
