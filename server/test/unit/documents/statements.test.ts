import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mediaTypeOf } from '../../../src/documents/media-type.ts';
import { read, STATEMENT, totalsOf } from './support.ts';

const unindented = (text) => text.replace(/^ +/gm, '');
const ALL = '3219.99 1462.5 4757.49';
const NO_BALANCE = '3219.99 1462.5 -';

describe('a CSV statement', () => {
  test.each([
    ['UTF-8 with a byte-order mark', `\ufeff${STATEMENT}`],
    ['UTF-16', Buffer.from(`\ufeff${STATEMENT}`, 'utf16le')],
    ['Windows-1252', Buffer.from(STATEMENT, 'latin1')],
    ['lone CRs', STATEMENT.replaceAll('\n', '\r')],
    ['a title and blank rows', `Example Bank\nAccount,12345678\n\n${STATEMENT}\n,,,\n`],
    ['no headings', STATEMENT.replace(/.*\n/, '')],
    ['unknown headings', STATEMENT.replace(/.*/, 'Päivä,Selite,Määrä,Jäljellä')],
    ['headings run together', STATEMENT.replace(/.*/, 'postingdate,memo,amount,runningbalance')],
    ['a row of totals', `${STATEMENT},Total,1757.49,\n`],
    ['a last line of prose', `${STATEMENT}Thank you for banking with us\n`],
  ])('is read the same with %s', async (_, file) => {
    expect(await totalsOf(file)).toBe(ALL);
  });

  test.each([
    [
      'two sides, newest first, in dollars',
      `Date,Status,Description,Withdrawals,Deposits,Running Balance
      03/29/2025,Pending,Shop,$5.00,,
      03/28/2025,Posted,Refund,,$19.99,"$4,757.49"
      03/20/2025,Posted,Rent,"$1,450.00",,"$4,737.50"
      03/14/2025,Posted,Salary,,"$3,200.00","$6,187.50"
      03/01/2025,Posted,Cafe,$12.50,,"$2,987.50"`,
      ALL,
    ],
    [
      'decimal commas, and the balance above the table',
      `"Kontonummer:";"DE00 / Girokonto";
      "Kontostand vom 31.03.2025:";"4.757,49 EUR";

      "Buchungstag";"Wertstellung";"Verwendungszweck";"Betrag (EUR)";
      "28.03.25";"28.03.25";"Erstattung";"19,99";
      "20.03.25";"20.03.25";"Miete";"-1.450,00";
      "14.03.25";"14.03.25";"Gehalt";"3.200";
      "01.03.25";"01.03.25";"Café";"-12,5";`,
      ALL,
    ],
    [
      'a column for the direction',
      `"Datum";"Naam / Omschrijving";"Af Bij";"Bedrag (EUR)";"Saldo na mutatie"
      "20250328";"Terug";"Bij";"19,99";"4757,49"
      "20250320";"Huur";"Af";"1450,00";"4737,50"
      "20250314";"Loon";"Bij";"3200,00";"6187,50"
      "20250301";"Café";"Af";"12,50";"2987,50"`,
      ALL,
    ],
    [
      'a summary above, and an opening row',
      `Description,,Summary Amt.
      Beginning balance as of 03/01/2025,,"3,000.00"
      Total credits,,"3,219.99"
      Total debits,,"-1,462.50"
      Ending balance as of 03/31/2025,,"4,757.49"

      Date,Description,Amount,Running Bal.
      03/01/2025,Beginning balance as of 03/01/2025,,"3,000.00"
      03/01/2025,"Cafe","-12.50","2,987.50"
      03/14/2025,"Salary","3,200.00","6,187.50"
      03/20/2025,"Rent","-1,450.00","4,737.50"
      03/28/2025,"Refund","19.99","4,757.49"`,
      ALL,
    ],
    [
      'zeros on the other side, and CR after balances',
      `Txn Date,Narration,Value Dt,Withdrawal Amt.,Deposit Amt.,Closing Balance
      01/03/25,Cafe,01/03/25,12.50,0.00,"2,987.50 Cr"
      14/03/25,Salary,14/03/25,0.00,"3,200.00","6,187.50 Cr"
      20/03/25,Rent,20/03/25,"1,450.00",0.00,"4,737.50 Cr"
      28/03/25,Refund,28/03/25,0.00,19.99,"4,757.49 Cr"`,
      ALL,
    ],
    [
      'spaces between thousands, and negative debits',
      `Date opération;Libellé;Débit euros;Crédit euros
      01/03/2025;Café;-12,50;
      14/03/2025;Salaire;;+3 200,00
      20/03/2025;Loyer;-1 450,00;
      28/03/2025;Avoir;;+19,99`,
      NO_BALANCE,
    ],
    [
      'brackets and tabs',
      `Posted Date\tPayee\tAmount
      Mar 1, 2025\tCafe\t($12.50)
      Mar 14, 2025\tSalary\t$3,200.00
      Mar 20, 2025\tRent\t($1,450.00)
      Mar 28, 2025\tRefund\t$19.99`,
      NO_BALANCE,
    ],
    [
      'no headings, and a column of cheque numbers',
      `"03/01/2025","-12.50","*","","CAFE"
      "03/14/2025","3200.00","*","","SALARY"
      "03/20/2025","-1450.00","*","1042","CHECK"
      "03/28/2025","19.99","*","","REFUND"`,
      NO_BALANCE,
    ],
    [
      'no headings, and two sides',
      `2025-03-01,CAFE,12.50,
      2025-03-14,SALARY,,3200.00
      2025-03-20,RENT,1450.00,`,
      /^AMBIGUOUS.*several columns/,
    ],
    [
      'types that give the direction',
      `Date,Description,Amount,Transaction Type
      3/01/2025,Cafe,12.50,debit
      3/14/2025,Salary,3200.00,credit
      3/20/2025,Rent,1450.00,debit
      3/28/2025,Refund,19.99,credit`,
      NO_BALANCE,
    ],
    [
      'a fee beside the amount, and a reverted payment',
      `Type,Started Date,Completed Date,Description,Amount,Fee,Currency,State,Balance
      CARD,2025-03-01 09:00:00,2025-03-01 10:00:00,Cafe,-12.00,0.50,EUR,COMPLETED,2987.50
      CARD,2025-03-02 09:00:00,,Hotel,-99.00,0.00,EUR,REVERTED,
      TOPUP,2025-03-14 09:00:00,2025-03-14 10:00:00,Salary,3200.00,0.00,EUR,COMPLETED,6187.50`,
      '3200 12.5 6187.5',
    ],
    [
      'a payee whose name reads like a balance',
      `Date,Description,Amount
      2025-03-01,NEW BALANCE ATHLETICS,-80.00
      2025-03-02,Total Energies,-40.00
      2025-03-14,Salary,3200.00`,
      '3200 120 -',
    ],
    [
      'entries of one day, newest first',
      `Date,Details,Amount,Balance
      2025-03-01,Second,-20.00,70.00
      2025-03-01,First,-10.00,90.00`,
      '0 30 70',
    ],
    [
      'an overdraft',
      `Date,Details,Paid out,Paid in,Balance
      01 Mar 2025,Cafe,10.00,,5.00
      02 Mar 2025,Shop,25.00,,20.00 OD`,
      '0 35 -20',
    ],
    [
      'a card, on which purchases are positive',
      `Date,Description,Card Member,Amount
      03/01/2025,CAFE,Z Q,12.50
      03/14/2025,AUTOPAY PAYMENT - THANK YOU,Z Q,-300.00
      03/20/2025,SHOP,Z Q,45.00`,
      '300 57.5 -',
    ],
    [
      'no signs, where only the balances show the direction',
      `Date,Details,Amount,Balance
      2025-03-01,Opening balance,,100.00
      2025-03-02,Shop,30.00,70.00
      2025-03-03,Gift,5.00,75.00`,
      '5 30 75',
    ],
    [
      'nothing that shows the direction',
      'Date,Details,Amount\n2025-03-02,Shop,30.00\n2025-03-03,Gift,5.00',
      /^AMBIGUOUS: No amount has a sign/,
    ],
    [
      'an amount with two readings',
      'Date;Details;Amount\n2025-03-02;Shop;-1,234',
      /^AMBIGUOUS: "-1,234" on line 2/,
    ],
    [
      'two currencies',
      'Date,Amount,Currency\n2025-03-02,-1.00,EUR\n2025-03-03,2.00,USD',
      /^AMBIGUOUS.*EUR and USD/,
    ],
    [
      'whole thousands of a named currency',
      'Date;Amount;Currency\n2025-03-02;-1,234;KES',
      '0 1234 -',
    ],
    [
      'three decimal places',
      'Date;Amount\n2025-03-02;-12.500\n2025-03-03;1,200.250',
      '1200.25 12.5 -',
    ],
    ['a word for an amount', STATEMENT.replace('19.99', 'many'), /^BROKEN: "many" on line 5/],
    ['a comma out of quotes', STATEMENT.replaceAll('"', ''), /^BROKEN: Line 4 has 5 cells/],
    ['an open quote', STATEMENT.replace('March"', 'March'), /^BROKEN: Line 4 has a quote/],
    ['no table', 'Dear reader, hello.\nYours, me', /^NO_FIGURES/],
  ])('with %s', async (_, text, expected) => {
    expect(await totalsOf(unindented(text))).toMatch(
      expected instanceof RegExp ? expected : new RegExp(`^${expected}$`),
    );
  });

  test('gives each figure its lines and period', async () => {
    expect((await read(STATEMENT)).figures).toMatchObject([
      { from: { line: 2 }, to: { line: 5 }, period: { months: '1' } },
      { from: { line: 2 }, to: { line: 5 }, period: { months: '1' } },
      { from: { line: 5 }, period: null },
    ]);
  });

  test.each([
    [STATEMENT.replace('-12.50', 'n/a'), 'no amount are left out: 1, from line 2'],
    ['Account No,Date,Amount\n111,2025-03-02,-50.00\n222,2025-03-02,50.00', 'name 2 accounts'],
  ])('notes what could mislead: %#', async (file, note) => {
    expect((await read(file)).notes).toContainEqual(expect.stringContaining(note));
  });

  test('whose entries do not lead to its balances cannot be accepted', async () => {
    const { figures } = await read(STATEMENT.replace('3200.00', '9200.00'));
    expect(figures.map(({ obstacle }) => obstacle)).toEqual(
      Array(3).fill(expect.stringContaining('The balance on line 3 does not follow')),
    );
  });

  test('adds up exactly, in any order and convention', async () => {
    const cents = fc.integer({ min: -5e8, max: 5e8 }).filter(Boolean);
    const locale = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE');
    const property = fc.asyncProperty(
      fc.array(cents, { minLength: 2, maxLength: 12 }),
      locale,
      fc.boolean(),
      async (amounts, language, isNewestFirst) => {
        const money = (it) => (it / 100).toLocaleString(language, { minimumFractionDigits: 2 });
        let balance = 0;
        const rows = amounts.map((amount, at) => {
          balance += amount;
          const sides = amount < 0 ? `${money(-amount)};` : `;${money(amount)}`;
          return `2025-03-${10 + at};Entry;${sides};${money(balance)}`;
        });
        if (isNewestFirst) rows.reverse();
        const total = (sign) => amounts.reduce((sum, it) => sum + Math.max(0, sign * it), 0);
        expect(await totalsOf(['Date;Text;Debit;Credit;Balance', ...rows].join('\n'))).toBe(
          [total(1), total(-1), balance].map((it) => it / 100).join(' '),
        );
      },
    );
    await fc.assert(property);
  });
});

const entry = (type, day, amount) =>
  `<STMTTRN>\n<TRNTYPE>${type}\n<DTPOSTED>202503${day}120000[-5:EST]\n<TRNAMT>${amount}\n<NAME>A &amp; B\n</STMTTRN>`;
const account = (id, ...entries) =>
  `<STMTRS><CURDEF>USD<BANKACCTFROM><ACCTID>${id}</BANKACCTFROM>
<BANKTRANLIST><DTSTART>20250301<DTEND>20250331\n${entries.join('\n')}\n</BANKTRANLIST>
<LEDGERBAL><BALAMT>4757.49<DTASOF>20250331</LEDGERBAL><AVAILBAL><BALAMT>1.00</AVAILBAL></STMTRS>`;
const ofx = (...accounts) => `OFXHEADER:100\nDATA:OFXSGML\n\n<OFX>${accounts.join('\n')}</OFX>`;
const OFX = ofx(account('1234', entry('CREDIT', 14, '+3219.99'), entry('DEBIT', 20, '-1462.50')));

describe('an OFX statement', () => {
  test.each([
    ['as SGML', OFX],
    ['on one line', OFX.replaceAll('\n', '')],
    ['as XML', `<?xml version="1.0"?>${OFX.slice(28).replace(/<(\w+)>([^<\n]+)/g, '$&</$1>')}`],
    ['with decimal commas', OFX.replaceAll('.', ',')],
    ['with no signs', OFX.replace('-1462', '1462')],
    ['with a bare "<" in a name', OFX.replaceAll('A &amp; B', 'A < B <ref 12')],
    ['with no end to its entries', OFX.replaceAll('</STMTTRN>', '')],
  ])('is read %s', async (_, file) => {
    expect(await totalsOf(file)).toBe(ALL);
  });

  test('gives its currency, period and entries', async () => {
    expect(await read(OFX)).toMatchObject({
      figures: [{ currency: 'USD', period: { months: '1' } }, {}, { from: { line: 19 } }],
      entries: [{ place: { line: 6 }, date: '2025-03-14', description: 'A & B' }, {}],
    });
  });

  test('keeps accounts apart', async () => {
    const { figures } = await read(
      ofx(account('001111', entry('XFER', 14, '-50')), account('002222', entry('XFER', 14, '50'))),
    );
    const moneyIn = figures.filter(({ measure }) => measure === 'MONEY_IN');
    expect(moneyIn.map(({ label, amount }) => `${label} ${amount}`)).toEqual([
      'Money in, account ending 1111 0',
      'Money in, account ending 2222 50',
    ]);
  });

  test.each([
    [OFX.slice(0, 300), /^BROKEN: The OFX file ends inside/],
    [OFX.replace('-1462.50', 'lots'), /^BROKEN: TRNAMT on line 15/],
    [ofx('<SIGNONMSGSRSV1></SIGNONMSGSRSV1>'), /^NO_FIGURES/],
  ])('that is damaged says so: %#', async (file, expected) => {
    expect(await totalsOf(file)).toMatch(expected);
  });
});

test('a statement with any damage gives figures or a problem, and never throws', async () => {
  const piece = fc.oneof(fc.string(), fc.constantFrom(...'\n,;"<>-.0€', '1e999', '</STMTRS>'));
  const edits = fc.array(fc.tuple(fc.nat(400), fc.nat(20), piece), { maxLength: 5 });
  const property = fc.asyncProperty(fc.constantFrom(STATEMENT, OFX), edits, async (text, all) => {
    const file = all.reduce(
      (it, [at, cut, added]) => it.slice(0, at) + added + it.slice(at + cut),
      text,
    );
    fc.pre(mediaTypeOf(Buffer.from(file)) !== null);
    expect(await totalsOf(file)).toMatch(/^(?:[A-Z_]+: .+|[-\d. ]+)$/s);
  });
  await fc.assert(property, { numRuns: 400 });
});
