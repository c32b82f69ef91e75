import { REPAYMENT_KINDS } from '@lendgraph/db';
import type { FieldDefinition } from '../policy/index.ts';
import { MAX_NAME_LENGTH } from '../support/text.ts';
import { MAX_DAYS_LATE } from './report.ts';

function column(name: string, own: Partial<FieldDefinition> = {}): FieldDefinition {
  return {
    name,
    label: name,
    description: null,
    type: 'text',
    class: 'advisory',
    required: false,
    default: null,
    example: null,
    unit: null,
    min: null,
    above: null,
    max: null,
    choices: null,
    ordered: false,
    maxLength: MAX_NAME_LENGTH,
    ...own,
  };
}

/** A file of events is read as a file of applications is, with these for its fields. */
export const COLUMNS = [
  column('applicationId'),
  column('externalId'),
  column('kind', {
    type: 'choice',
    required: true,
    choices: REPAYMENT_KINDS.map((kind) => kind.toLowerCase()),
  }),
  column('date', { type: 'date', required: true }),
  column('amount', { type: 'money', min: '0' }),
  column('currency'),
  column('daysLate', { type: 'integer', unit: 'days', min: '0', max: String(MAX_DAYS_LATE) }),
  column('reference'),
];
