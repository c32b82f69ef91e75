import { PURPOSES } from './fit-factors.ts';
import type { Card } from './fit-scorecard.ts';

const INDENT = ' '.repeat(8);

/** The card as it is written under `score:` in `personal-loan.yaml`. */
export function cardAsYaml({ base, factors, purposes }: Card): string {
  const lines = [
    'scorecard:',
    `  base: ${base}`,
    '  factors:',
    ...factors.flatMap(factorLines),
    '    purpose:',
    '      reason: LOAN_PURPOSE',
    '      bins:',
    ...PURPOSES.map((it, index) => `        - { is: ${it}, points: ${purposes[index]} }`),
  ];
  return lines.map((line) => `${INDENT}${line}\n`).join('');
}

function factorLines({ factor, edges, points, average }: Card['factors'][number]): string[] {
  const bins = points.map((given, band) => {
    const from = band > 0 ? `from: ${edges[band - 1]}, ` : '';
    const below = band < edges.length ? `below: ${edges[band]}, ` : '';
    return `        - { ${from}${below}points: ${given} }`;
  });
  const missing = `      missing: { points: ${average}, reason: CREDIT_FILE_INCOMPLETE }`;
  return [
    `    ${factor.name}:`,
    `      reason: ${factor.reason}`,
    ...(factor.isOptional ? [missing] : []),
    '      bins:',
    ...bins,
  ];
}
