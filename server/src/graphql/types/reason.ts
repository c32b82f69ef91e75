import type { Reason } from '../../policy/index.ts';
import { builder } from '../builder.ts';

export const ReasonRef = builder.objectRef<Reason>('Reason').implement({
  description: 'Why a rule or a reviewer declined, referred or held an application.',
  fields: (t) => ({
    code: t.exposeString('code', { description: 'Stable, such as `INCOME_INSUFFICIENT`.' }),
    text: t.exposeString('text', { description: 'The reason in plain words.' }),
  }),
});
