// What a request must pass before it is validated, as validation is recursive and in part quadratic.
// Pothos checks the depth and cost of what is valid.
import {
  type DocumentNode,
  type GraphQLError,
  Kind,
  Lexer,
  parse,
  type SelectionSetNode,
  Source,
  TokenKind,
  visit,
} from 'graphql';
import type { Plugin } from 'graphql-yoga';
import { apiError } from './errors.ts';

export const MAX_FIELDS = 2_000;
const MAX_TOKENS = 20_000;
const MAX_NESTING = 128;
const MAX_FRAGMENTS = 200;
const MAX_REPEATS = 300;

const NESTING: Partial<Record<TokenKind, number>> = {
  [TokenKind.BRACE_L]: 1,
  [TokenKind.BRACKET_L]: 1,
  [TokenKind.BRACE_R]: -1,
  [TokenKind.BRACKET_R]: -1,
};

function refusal(message: string): GraphQLError {
  const http = { spec: true, status: 400 };
  return apiError('QUERY_TOO_COMPLEX', `${message}. Ask for less at a time.`, { http });
}

function checkTokens(source: Source): void {
  const lexer = new Lexer(source);
  let nesting = 0;
  for (let count = 1; lexer.advance().kind !== TokenKind.EOF; count++) {
    nesting += NESTING[lexer.token.kind] ?? 0;
    if (count > MAX_TOKENS) throw refusal(`The query has more than ${MAX_TOKENS} tokens`);
    if (nesting > MAX_NESTING) throw refusal(`The query nests more than ${MAX_NESTING} brackets`);
  }
}

function checkRepeats(document: DocumentNode): void {
  const counts = new Map<string, number>();
  visit(document, {
    Field({ alias, name }) {
      const { value } = alias ?? name;
      const count = (counts.get(value) ?? 0) + 1;
      if (count > MAX_REPEATS) {
        throw refusal(`The query names one field more than ${MAX_REPEATS} times`);
      }
      counts.set(value, count);
    },
  });
}

/** Counts a fragment's fields wherever it is spread. */
function checkFields({ definitions }: DocumentNode): void {
  const fragments = definitions.filter((each) => each.kind === Kind.FRAGMENT_DEFINITION);
  if (fragments.length > MAX_FRAGMENTS) {
    throw refusal(`The query has more than ${MAX_FRAGMENTS} fragments`);
  }
  const byName = new Map(fragments.map(({ name, selectionSet }) => [name.value, selectionSet]));
  const sizes = new Map<SelectionSetNode, number>();
  function sizeOf(set: SelectionSetNode | undefined, nesting: number): number {
    if (!set) return 0;
    if (sizes.has(set)) return sizes.get(set) ?? 0;
    if (nesting > MAX_NESTING) throw refusal(`The query nests more than ${MAX_NESTING} brackets`);
    // A cycle finds this zero, and is left to validation.
    sizes.set(set, 0);
    let size = 0;
    for (const each of set.selections) {
      const isSpread = each.kind === Kind.FRAGMENT_SPREAD;
      size += each.kind === Kind.FIELD ? 1 : 0;
      size += sizeOf(isSpread ? byName.get(each.name.value) : each.selectionSet, nesting + 1);
    }
    if (size > MAX_FIELDS) throw refusal(`The query has more than ${MAX_FIELDS} fields`);
    sizes.set(set, size);
    return size;
  }
  for (const each of definitions) if ('selectionSet' in each) sizeOf(each.selectionSet, 1);
}

function parseWithinLimits(text: string | Source): DocumentNode {
  const source = typeof text === 'string' ? new Source(text) : text;
  checkTokens(source);
  const document = parse(source);
  checkRepeats(document);
  checkFields(document);
  return document;
}

export const limitDocuments: Plugin = {
  onParse: ({ setParseFn }) => setParseFn(parseWithinLimits),
};

export function checkVariables(value: unknown, nesting = 0): void {
  if (typeof value !== 'object' || value === null) return;
  if (nesting > MAX_NESTING) throw refusal(`The variables nest more than ${MAX_NESTING} brackets`);
  for (const each of Object.values(value)) checkVariables(each, nesting + 1);
}
