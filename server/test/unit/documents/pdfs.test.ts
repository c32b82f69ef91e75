import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readIsolated } from '../../../src/documents/read/isolated.ts';
import { paySlip, pdf, read, totalsOf } from './support.ts';

const ALL = '3219.99 1462.5 4757.49';

describe('a PDF statement', () => {
  test('with two sides, over two pages', async () => {
    const head = 'Date | Details | Paid out | Paid in | Balance';
    const file = await pdf([
      `Example Bank\nStatement period: 1 March 2025 to 31 March 2025\n${head}
      1 Mar | Balance brought forward | | | £3,000.00
      1 Mar | Cafe | 12.50 | | 2,987.50
      14 Mar | Salary from
      | Example Works | | 3,200.00 | 6,187.50
      | Balance carried forward | | | 6,187.50
      Page 1 of 2`,
      `${head}
      | Balance brought forward | | | 6,187.50
      20 Mar | Rent | 1,450.00
      | Refund of 25.00 | | 19.99 | 4,757.49
      | Totals | 1,462.50 | 3,219.99
      Deposits are protected up to | | | | £85,000.00`,
    ]);
    expect(await totalsOf(file)).toBe(ALL);
    const { figures, entries } = await read(file);
    expect(entries).toHaveLength(4);
    expect(figures).toMatchObject([
      { period: { months: '1' }, currency: '£', obstacle: undefined },
      {},
      { from: { page: 2, line: 4 } },
    ]);
  });

  test.each([
    [
      'in sections that give the direction',
      `Beginning balance | | | | $3,000.00
      Ending balance | | | | $4,757.49
      Deposits and additions
      Date | Description | | | Amount
      03/14 | Salary | | | $3,200.00
      03/28 | Refund | | | 19.99
      Total deposits and additions | | | | $3,219.99
      Electronic withdrawals
      Date | Description | | | Amount
      03/01 | Cafe | | | $12.50
      03/20 | Rent | | | 1,450.00
      Daily ending balance
      Date | | | | Amount
      03/01 | | | | 2,987.50`,
    ],
    [
      'with signs after decimal commas',
      `Buchungstag | Verwendungszweck | | | Betrag EUR
      | Alter Kontostand | | | 3.000,00 H
      01.03.2025 | Café | | | 12,50 S
      14.03.2025 | Gehalt | | | 3.200,00 H
      20.03.2025 | Miete | | | 1.450,00 S
      28.03.2025 | Erstattung | | | 19,99 H
      | Neuer Kontostand | | | 4.757,49 H`,
    ],
    [
      'set with spaces',
      `Date Description Amount Balance
      2025-03-01 Cafe -12.50 2,987.50
      2025-03-14 Salary 3,200.00 6,187.50
      2025-03-20 Rent -1,450.00 4,737.50
      2025-03-28 Refund 19.99 4,757.49`,
    ],
    [
      'with no headings',
      `Example Bank
      Opening balance: 3,000.00
      2025-03-01 | Cafe | -12.50
      2025-03-14 | Salary | 3,200.00
      2025-03-20 | Rent | -1,450.00
      2025-03-28 | Refund | 19.99
      Closing balance: 4,757.49`,
    ],
    [
      'with only a summary',
      'Example Bank\nTotal deposits: $3,219.99\nTotal withdrawals: $1,462.50\nClosing balance: $4,757.49',
    ],
    [
      'with only a summary in boxes',
      `Example Bank
      | Opening balance | Money in | Money out | Closing balance
      | 3,000.00 | 3,219.99 | 1,462.50 | 4,757.49`,
    ],
  ])('%s', async (_, text) => {
    const file = await pdf(text);
    expect(await totalsOf(file)).toBe(ALL);
    expect((await read(file)).figures.filter(({ obstacle }) => obstacle)).toEqual([]);
  });

  test('whose entries differ from its own totals cannot be accepted', async () => {
    const { figures } = await read(
      await pdf(`Total deposits | | | | 3,219.99
      Date | Description | | | Amount
      2025-03-01 | Cafe | | | -12.50
      2025-03-14 | Salary | | | 3,200.00`),
    );
    expect(figures[0].obstacle).toBe(
      'The entries add up to 3200 of money in, but page 1, line 1 gives 3219.99.',
    );
  });
});

async function incomeIn(file, subject = 'pay slip') {
  const { figures, problem } = await read(await file, subject);
  return problem ?? figures.map((it) => `${it.label}: ${it.amount} ${it.period?.words ?? '?'}`);
}

const HEAD = 'Example Works Ltd, 1 Example Road, Example Town';

describe('income', () => {
  test("keeps a period's pay apart from the year's so far", async () => {
    expect(await incomeIn(paySlip())).toEqual([
      'Gross pay: 4250 a month',
      'Gross pay, year to date: 12400 ?',
      'Net pay: 3400 a month',
      'Net pay, year to date: 9920 ?',
    ]);
    expect((await read(await paySlip(), 'pay slip')).figures[0].from).toEqual({ page: 1, line: 7 });
  });

  test.each([
    [
      'Pay frequency: Bi-weekly\nGross Pay: $2,000.00\nNet Pay: $1,540.10',
      ['Gross Pay: 2000 every two weeks', 'Net Pay: 1540.1 every two weeks'],
    ],
    [
      'Period: 03/03/2025 - 03/09/2025\nTotal earnings | Deductions | Net pay\n900.00 | 200.00 | 700.00',
      ['Total earnings: 900 a week', 'Net pay: 700 a week'],
    ],
    [
      'Period start: 03/01/2025\nPeriod end: 03/15/2025\n| Hours | Current | YTD\nGross pay | 80.00 | 2,000.00 | 10,000.00',
      ['Gross pay: 2000 twice a month', 'Gross pay, year to date: 10000 ?'],
    ],
    [
      'Abrechnungsmonat März 2025\nGesamtbrutto | 4.250,00 €\nAuszahlungsbetrag | 2.700,55 €',
      ['Gesamtbrutto: 4250 a month', 'Auszahlungsbetrag: 2700.55 a month'],
    ],
    [
      'Payslip - March 2025\nGross salary: KES 120,000\nNet salary | 85000',
      ['Gross salary: 120000 a month', 'Net salary: 85000 a month'],
    ],
    [
      'Monthly gross income: $5,000\nAnnual salary ........ $60,000',
      ['Monthly gross income: 5000 a month', 'Annual salary: 60000 a year'],
    ],
    ['Gross pay: 4,250.00 Net pay: 3,400.00', ['Gross pay: 4250 ?', 'Net pay: 3400 ?']],
    ['Gross pay | 4,250.00 | 12,400.00', 'AMBIGUOUS'],
    ['Gross pay 2025\nNothing else is here', 'NO_FIGURES'],
  ])('on a pay slip: %j', async (text, expected) => {
    expect(await incomeIn(pdf(`${HEAD}\n${text}`, [40, 200, 320, 440]))).toEqual(expected);
  });

  test.each([
    [
      '1 Wages, tips, other compensation | 2 Federal income tax withheld\n52000.00 | 6100.00',
      ['1 Wages, tips, other compensation: 52000 a year'],
    ],
    [
      `9 Add lines 1z, 2b, 3b, 4b, 5b, 6b, 7, and 8. This is your total income . . . | 9 | 61,250.
      10 Adjustments to income from Schedule 1 | 10 | 1,000.
      11 Subtract line 10 from line 9. This is your adjusted gross income | 11 | 60250`,
      ['Total income: 61250 a year', 'Adjusted gross income: 60250 a year'],
    ],
    [
      '| Pay | Tax deducted\nTotal for year | £31,000.00 | £3,686.00',
      ['Total for year: 31000 a year'],
    ],
  ])('on a tax form: %j', async (text, expected) => {
    expect(await incomeIn(pdf(`${HEAD}\n${text}`, [40, 400, 480]), 'tax form')).toEqual(expected);
  });

  test("is read from a form's filled-in fields", async () => {
    const fill = (file) =>
      file.initForm().formText('wages', 400, 62, 90, 14, { value: '52,000.00' });
    const file = pdf(`${HEAD}\nWages, salaries, tips`, [40], { fill });
    expect(await incomeIn(file, 'tax form')).toEqual(['Wages, salaries, tips: 52000 a year']);
  });
});

describe('a PDF that cannot be read says why', () => {
  test.each([
    ['SCANNED', () => pdf(['', 'Page 2'])],
    ['LOCKED', () => paySlip({ userPassword: 'secret' })],
    ['BROKEN', async () => (await paySlip()).subarray(0, 700)],
    ['OVER_LIMIT', () => pdf(Array(201).fill(HEAD))],
  ])('%s', async (problem, make) => {
    expect(await incomeIn(make())).toBe(problem);
  });

  test('and one that only restricts printing is read', async () => {
    expect(await incomeIn(paySlip({ ownerPassword: 'secret' }))).toHaveLength(4);
  });

  const isolated = (bytes, bounds) =>
    readIsolated(
      { bytes, mediaType: 'application/pdf', subject: 'pay slip' },
      { timeoutMs: 50_000, memoryMb: 400, ...bounds },
      new AbortController().signal,
    );

  test('when it takes too long', async () => {
    expect(await isolated(await paySlip(), { timeoutMs: 1 })).toMatchObject({
      problem: 'OVER_LIMIT',
      message: expect.stringContaining('seconds'),
    });
  });

  test('when it unpacks to more than the memory allowed', async () => {
    const stream = deflateSync(deflateSync(Buffer.alloc(150e6, ' '), { level: 1 }));
    const bytes = Buffer.from(
      `%PDF-1.4
      1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
      2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
      3 0 obj <</Type/Page/Parent 2 0 R/Contents 4 0 R>> endobj
      4 0 obj <</Length ${stream.length}/Filter[/FlateDecode/FlateDecode]>> stream\n${stream.toString('latin1')}
      endstream endobj
      trailer <</Root 1 0 R>>`,
      'latin1',
    );
    expect(await isolated(bytes, { memoryMb: 250 })).toMatchObject({
      problem: 'OVER_LIMIT',
      message: expect.stringContaining('250 MB'),
    });
  });
});
