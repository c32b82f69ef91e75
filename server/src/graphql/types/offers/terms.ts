import { type Instalment, scheduleOf, type Terms } from '../../../policy/index.ts';
import { builder } from '../../builder.ts';

const SCHEDULE_COST = 500;

const decimal = (description: string) => ({ type: 'Decimal', description }) as const;

const InstalmentRef = builder.objectRef<Instalment>('Instalment').implement({
  description: 'One monthly payment.',
  fields: (t) => ({
    month: t.exposeInt('month', { description: 'Months after the amount is paid out, from 1.' }),
    payment: t.expose('payment', decimal('`interest` and `principal` together.')),
    interest: t.expose('interest', decimal('A twelfth of the rate, on the balance before.')),
    principal: t.expose('principal', decimal('What it repays of the amount.')),
    balance: t.expose('balance', decimal('What is owed after it.')),
  }),
});

export const TermsRef = builder.objectRef<Terms>('Terms').implement({
  description: 'What is lent, and what it costs. Amounts are in whole units, such as dollars.',
  fields: (t) => ({
    amount: t.expose('amount', decimal('What is owed at the start.')),
    currency: t.exposeString('currency', { description: 'The ISO 4217 code of every amount.' }),
    termMonths: t.exposeInt('termMonths', { description: 'The number of monthly payments.' }),
    rate: t.expose('rate', decimal('The yearly interest rate: 0.179 for 17.9%.')),
    fee: t.expose('fee', decimal('What is kept back from the amount when it is paid out.')),
    monthlyPayment: t.expose('monthlyPayment', decimal('Each payment but the last.')),
    finalPayment: t.expose('finalPayment', decimal('The last, which takes up the rounding.')),
    totalOfPayments: t.expose('totalOfPayments', decimal('All the payments together.')),
    apr: t.expose(
      'apr',
      decimal(
        'The annual percentage rate by the actuarial method, with the fee: 0.0969 for 9.69%.',
      ),
    ),
    schedule: t.field({
      type: [InstalmentRef],
      description: 'Every payment. Their principals add up to `amount` exactly.',
      complexity: SCHEDULE_COST,
      resolve: scheduleOf,
    }),
  }),
});
