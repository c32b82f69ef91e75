import { Exact } from '../../../policy/exact.ts';
import { Amounts, signsIn, soleCurrency } from '../amounts.ts';
import { describePlace, type Figure, type Findings } from '../reading.ts';
import { CARD_OBSTACLE, LABELS, periodOf } from './findings.ts';
import { labelled, surroundingsOf } from './surroundings.ts';
import type { Line } from './table.ts';

const TOTALS = {
  MONEY_IN: /^(?:total (?:deposits|credits|money in|paid in)|(?:money|payments|paid) in$)/,
  MONEY_OUT: /^(?:total (?:withdrawals|debits|money out|paid out)|(?:money|payments|paid) out$)/,
};

/** A statement whose entries cannot be found may still have a summary. */
export function statedTotals(lines: Line[]): Findings | null {
  const around = surroundingsOf(lines);
  const stated = {
    MONEY_IN: labelled(lines, TOTALS.MONEY_IN),
    MONEY_OUT: labelled(lines, TOTALS.MONEY_OUT),
    CLOSING_BALANCE: around.closing,
  };
  const cells = Object.values(stated).flatMap((it) => it?.cell ?? []);
  if (cells.length === 0) return null;
  const amounts = new Amounts(cells, around.currencies);
  const notes = ["No entries were found, so these are the statement's own totals, unchecked."];
  const period = periodOf(around.ranges, [], notes);
  const currency = soleCurrency(cells.flatMap(signsIn));
  const figures = (Object.keys(stated) as (keyof typeof stated)[]).flatMap(
    (measure): Figure | [] => {
      const found = stated[measure];
      if (!found) return [];
      const { value } = amounts.read(found.cell, found.place);
      const isBalance = measure === 'CLOSING_BALANCE';
      const balance = around.isCard ? value.negated() : value;
      return {
        measure,
        label: LABELS[measure],
        amount: `${isBalance ? balance : value.abs()}`,
        currency,
        period: isBalance ? null : period,
        from: found.place,
        obstacle: around.isCard ? CARD_OBSTACLE : undefined,
      };
    },
  );
  return { figures, entries: [], notes };
}

/** Finds entries that were missed. A total can be that of one section, so a lower one is no fault. */
export function checkedAgainstTotals(findings: Findings, lines: Line[]): Findings {
  for (const total of statedTotals(lines)?.figures ?? []) {
    const added = findings.figures.find(({ measure }) => measure === total.measure);
    if (!added || total.measure === 'CLOSING_BALANCE') continue;
    if ((Exact.parse(added.amount) as Exact).compare(Exact.parse(total.amount) as Exact) >= 0)
      continue;
    const obstacle =
      `The entries add up to ${added.amount} of ${added.label.toLowerCase()}, but ` +
      `${describePlace(total.from)} gives ${total.amount}.`;
    const figures = findings.figures.map((figure) => ({ ...figure, obstacle }));
    return { ...findings, figures, notes: [...findings.notes, obstacle] };
  }
  return findings;
}
