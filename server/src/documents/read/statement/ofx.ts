import { Parser } from 'htmlparser2';
import { Exact } from '../../../policy/exact.ts';
import { signOf } from '../amounts.ts';
import { rangesIn } from '../dates.ts';
import { type Findings, type Place, Unreadable } from '../reading.ts';
import { findingsOf } from './findings.ts';
import type { Ledger, Row } from './ledger.ts';

const STATEMENTS = ['STMTRS', 'CCSTMTRS'];
const PARTS = ['STMTTRN', 'LEDGERBAL', 'AVAILBAL', 'STMTTRNP', 'BALLIST'];
const DEBITS = /^(DEBIT|CHECK|FEE|SRVCHG|DIRECTDEBIT|CASH)$/i;
const MAX_ACCOUNTS = 20;

/** An aggregate, with the first value of each element inside it. */
interface Part {
  name: string;
  values: Map<string, { text: string; place: Place }>;
  parts: Part[];
  place: Place;
}

export function readOfx(lines: string[]): Findings {
  const statements = statementsIn(lines);
  if (statements.length === 0) {
    throw new Unreadable('NO_FIGURES', 'The OFX file has no bank or card statement.');
  }
  if (statements.length > MAX_ACCOUNTS) {
    throw new Unreadable('OVER_LIMIT', `The file has more than ${MAX_ACCOUNTS} accounts.`);
  }
  // Adding accounts up would count a transfer between them as income.
  const each = statements.map((statement) => {
    const { figures, entries, notes } = findingsOf(ledgerOf(statement));
    if (statements.length === 1) return { figures, entries, notes };
    const account = `account ending ${textOf(statement, 'ACCTID').slice(-4)}`;
    return {
      figures: figures.map((figure) => ({ ...figure, label: `${figure.label}, ${account}` })),
      entries,
      notes,
    };
  });
  return {
    figures: each.flatMap(({ figures }) => figures),
    entries: each.flatMap(({ entries }) => entries),
    notes: [...new Set(each.flatMap(({ notes }) => notes))],
  };
}

/** OFX 1 is SGML, which closes only its aggregates, and OFX 2 is XML. Both are read as a stream. */
function statementsIn(lines: string[]): Part[] {
  const statements: Part[] = [];
  let open: Part[] = [];
  let line = 0;
  let value: { text: string } | null = null;
  const parser = new Parser(
    {
      onopentagname(tag) {
        const name = tag.toUpperCase();
        const part: Part = { name, values: new Map(), parts: [], place: { line } };
        const inner = open.at(-1);
        value = null;
        if (STATEMENTS.includes(name)) {
          statements.push(part);
          open = [part];
        } else if (open[0] && PARTS.includes(name)) {
          open[0].parts.push(part);
          open = [open[0], part];
        } else if (inner && !inner.values.has(name)) {
          const element = { text: '', place: { line } };
          inner.values.set(name, element);
          value = element;
        }
      },
      ontext(text) {
        if (value) value.text += text;
      },
      onclosetag(tag) {
        value = null;
        const at = open.findIndex(({ name }) => name === tag.toUpperCase());
        if (at >= 0) open = open.slice(0, at);
      },
    },
    { xmlMode: true, lowerCaseTags: true },
  );
  for (const text of lines) {
    line += 1;
    parser.write(`${text}\n`);
  }
  if (open.length > 0) throw new Unreadable('BROKEN', 'The OFX file ends inside a statement.');
  return statements;
}

function textOf({ values }: Part, name: string): string {
  return values.get(name)?.text.trim() ?? '';
}

function dateOf(part: Part, name: string): string {
  return textOf(part, name).replace(/^(\d{4})(\d{2})(\d{2}).*/s, '$1-$2-$3');
}

/** OFX allows a decimal point or comma, and no marks between thousands. Some banks add them. */
function amountOf(part: Part, name: string): { amount: Exact; place: Place } {
  const place = part.values.get(name)?.place ?? part.place;
  const text = textOf(part, name).replace(/[\s$]/g, '');
  const ungrouped = text.replace(/,(?=\d{3}.*\.)|\.(?=\d{3}.*,)/g, '');
  const amount = /^[+-]?[\d.,]+$/.test(text) && Exact.parse(ungrouped.replace(',', '.'));
  if (!amount) throw new Unreadable('BROKEN', `${name} on line ${place.line} is not an amount.`);
  return { amount, place };
}

function ledgerOf(statement: Part): Ledger {
  const transactions = statement.parts.filter(({ name }) => name === 'STMTTRN');
  const rows = transactions.map((part): Row => {
    const texts = new Set([textOf(part, 'NAME'), textOf(part, 'MEMO')].filter(Boolean));
    const description = [...texts].join(' · ');
    const { amount } = amountOf(part, 'TRNAMT');
    return {
      place: part.place,
      date: dateOf(part, 'DTPOSTED'),
      description,
      amount,
      balance: null,
    };
  });
  const notes: string[] = [];
  const debits = rows.filter((_, at) => DEBITS.test(textOf(transactions[at] as Part, 'TRNTYPE')));
  if (debits.length > 0 && debits.every(({ amount }) => signOf(amount) > 0)) {
    // Against the standard, some banks write no signs, and some write them all the wrong way.
    const isReversed = rows.some(({ amount }) => signOf(amount) < 0);
    if (isReversed) {
      throw new Unreadable(
        'AMBIGUOUS',
        'The debits are positive and other entries negative, so the types and the signs disagree.',
      );
    }
    for (const row of debits) row.amount = row.amount.negated();
    notes.push("The amounts have no signs, so each entry's type gave its direction.");
  }
  const balance = statement.parts.find((it) => it.name === 'LEDGERBAL' && textOf(it, 'BALAMT'));
  return {
    rows,
    hasDirections: true,
    isCard: statement.name === 'CCSTMTRS' || textOf(statement, 'ACCTTYPE') === 'CREDITLINE',
    currency: textOf(statement, 'CURDEF').toUpperCase() || null,
    closing: balance && amountOf(balance, 'BALAMT'),
    ranges: rangesIn(`${dateOf(statement, 'DTSTART')} to ${dateOf(statement, 'DTEND')}`),
    notes,
  };
}
