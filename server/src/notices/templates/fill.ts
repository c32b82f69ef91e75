import { Liquid } from 'liquidjs';
import type { Facts } from '../content/facts.ts';
import { type Block, toText } from '../document/blocks.ts';
import { literal, toBlocks } from '../document/markdown.ts';

export const MAX_TEMPLATE_LENGTH = 20_000;
const MAX_FILLED_LENGTH = 100_000;

export type Filled = { blocks: Block[]; problem?: undefined } | { problem: string };

export function newLiquid(): Liquid {
  const liquid = new Liquid({
    // With a map of templates it never reads the disk.
    templates: {},
    strictVariables: true,
    strictFilters: true,
    ownPropertyOnly: true,
    // A line that holds only a tag leaves no blank line, which would end a list or a table.
    trimTagRight: true,
    greedy: false,
    outputEscape: (value: unknown) => literal([value ?? []].flat().join(', ')),
    renderLimit: 2_000,
    memoryLimit: 1_000_000,
  });
  for (const tag of ['include', 'render', 'layout', 'block', 'echo']) delete liquid.tags[tag];
  delete liquid.filters.raw;
  return liquid;
}

/** What a notice is not a notice without, by the names that a template has for it. */
function essentialsOf(facts: Facts): Record<string, (string | null | undefined)[]> {
  const { lender, regulator, creditReport: report, offer, request } = facts;
  return {
    'lender.name': [lender.name],
    'lender.address': [lender.address],
    'regulator.name': [request ? null : regulator.name],
    'regulator.address': [request ? null : regulator.address],
    reasons: facts.reasons,
    'creditReport.score': [report?.score],
    'creditReport.factors': report?.factors ?? [],
    'creditReport.bureauName': [report?.bureauName],
    'offer.amount': [offer?.amount],
    'offer.apr': [offer?.apr],
    'offer.deadline': [offer?.deadline],
    'request.items': request?.items ?? [],
    'request.message': [request?.message],
    'request.deadline': [request?.deadline],
  };
}

/** Filters may change case, spacing and punctuation. */
function gist(text: string): string {
  return text.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '');
}

export function fill(source: string, facts: Facts): Filled {
  let markdown: string;
  try {
    markdown = newLiquid().parseAndRenderSync(source, facts);
  } catch (error) {
    return { problem: problemOf(error) };
  }
  if (markdown.length > MAX_FILLED_LENGTH) {
    return { problem: `It makes more than ${MAX_FILLED_LENGTH} characters.` };
  }
  const blocks = toBlocks(markdown);
  const said = gist(toText(blocks));
  const omitted = Object.entries(essentialsOf(facts))
    .filter(([, texts]) => texts.some((text) => !said.includes(gist(text ?? ''))))
    .map(([name]) => name);
  return omitted.length > 0 ? { problem: `It leaves out ${omitted.join(', ')}.` } : { blocks };
}

export function problemOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const [, cause = message, line] = /^(.*), line:(\d+), col:\d+$/s.exec(message) ?? [];
  return `${line ? `Line ${line}: ` : ''}${cause}.`;
}
