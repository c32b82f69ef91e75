import type { ProposedFigure } from '../../../documents/accept.ts';
import type { Proposal } from '../../../documents/proposals.ts';
import { describePlace, type Entry, type Measure } from '../../../documents/read/reading.ts';
import { builder } from '../../builder.ts';
import { describedEnum } from '../enums.ts';

const MeasureRef = describedEnum<Measure>('DocumentMeasure', 'What a figure measures.', {
  MONEY_IN: 'The sum of the entries that came into an account.',
  MONEY_OUT: 'The sum of the entries that left an account, as a positive amount.',
  CLOSING_BALANCE: "An account's last balance. What is owed is negative.",
  GROSS_INCOME: 'Pay or income before tax.',
  NET_INCOME: 'Pay after tax and deductions.',
  REVENUE: "A business's receipts.",
});

const decimal = (description: string) =>
  ({ type: 'Decimal', nullable: true, description }) as const;

const ProposalRef = builder.objectRef<Proposal>('DocumentProposal').implement({
  description: 'A figure, set against a declared field. It changes nothing until it is accepted.',
  fields: (t) => ({
    field: t.string({ description: "The field's name.", resolve: ({ field }) => field.name }),
    label: t.string({ description: "The field's label.", resolve: ({ field }) => field.label }),
    declared: t.expose('declared', decimal("The field's value now. Null if it has none.")),
    value: t.expose(
      'value',
      decimal("The figure in the field's period. Null if the period or the currency does not fit."),
    ),
    gap: t.expose('gap', decimal('`value` less `declared`.')),
    working: t.exposeString('working', {
      nullable: true,
      description: 'How `value` follows from the figure, and what it assumes.',
    }),
    obstacle: t.exposeString('obstacle', {
      nullable: true,
      description: 'Why it cannot be accepted.',
    }),
  }),
});

export const FigureRef = builder.objectRef<ProposedFigure>('DocumentFigure').implement({
  description: 'An amount that was read from a document, or added up from its entries.',
  fields: (t) => ({
    number: t.exposeInt('number', {
      description: 'What `documentProposalAccept` takes as `figure`.',
    }),
    measure: t.expose('measure', { type: MeasureRef, description: 'What it measures.' }),
    label: t.exposeString('label', { description: "Its name, or the document's own label." }),
    amount: t.expose('amount', { type: 'Decimal', description: 'As the document has it.' }),
    currency: t.exposeString('currency', {
      nullable: true,
      description: 'The code or sign that the document gives, such as `EUR` or `$`.',
    }),
    period: t.string({
      nullable: true,
      description: 'The time that it covers, such as `a month`. Null if that is not known.',
      resolve: ({ period }) => period?.words,
    }),
    page: t.int({
      nullable: true,
      description: 'Its first page, in a PDF.',
      resolve: ({ from }) => from.page,
    }),
    line: t.int({
      description: 'Its first line, in the file or on the page.',
      resolve: ({ from }) => from.line,
    }),
    source: t.string({
      description: 'Where it stands, such as `lines 2 to 5` or `page 1, line 12`.',
      resolve: ({ from, to }) => describePlace(from, to),
    }),
    proposals: t.expose('proposals', {
      type: [ProposalRef],
      description: "One for each of the product's fields that it speaks of.",
    }),
  }),
});

export const EntryRef = builder.objectRef<Entry>('StatementEntry').implement({
  description: 'One movement of money on a statement.',
  fields: (t) => ({
    source: t.string({
      description: 'Its line or page.',
      resolve: ({ place }) => describePlace(place),
    }),
    date: t.exposeString('date', { description: 'As the statement writes it.' }),
    description: t.exposeString('description', { description: "The statement's words." }),
    amount: t.expose(
      'amount',
      decimal('Negative for money out. Null if its direction is unknown.'),
    ),
    balance: t.expose('balance', decimal('The running balance, where the statement gives one.')),
  }),
});
