import { CST, Lexer, Parser, parseDocument, type YAMLError } from 'yaml';
import { POLICY_LIMITS } from '../limits.ts';
import type { Faults } from './faults.ts';
import { Item } from './item.ts';

/** A control character other than a tab or line end, or half of a surrogate pair. */
const FORBIDDEN_CHARACTER = /[^\P{Cc}\t\n\r]|\p{Cs}/u;
/** What the lexer emits as signals, taking up no room in the source. */
const MARKERS: string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];

/** The document's root. Throws `PolicyError` if the text is not YAML that can be read safely. */
export function parseYaml(faults: Faults): Item {
  checkCharacters(faults);
  faults.throwIfAny();
  checkTokens(faults);
  faults.throwIfAny();
  // The failsafe schema leaves every scalar as written: 0.1 meets no float and NO stays Norway.
  // Item finds repeated keys itself, as the library's search takes quadratic time.
  const document = parseDocument(faults.source, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
  });
  for (const error of document.errors) faults.add(error.pos[0], explain(error));
  faults.throwIfAny();
  return new Item(document.contents, 'The policy', 0, faults);
}

function checkCharacters(faults: Faults): void {
  if (faults.source.length > POLICY_LIMITS.sourceLength) {
    faults.add(0, `A policy can have at most ${POLICY_LIMITS.sourceLength} characters.`);
    return;
  }
  const offset = faults.source.search(FORBIDDEN_CHARACTER);
  if (offset >= 0) faults.add(offset, 'A control character or lone surrogate is not allowed.');
}

/** Runs before the full parse, which recurses on nesting and would drop the `!` of `! kycPassed`. */
function checkTokens(faults: Faults): void {
  const brackets: { closer: string; offset: number }[] = [];
  for (const { type, offset, depth } of tokensOf(faults.source)) {
    if (type === 'tag') {
      faults.add(offset, 'YAML reads a leading "!" as a tag. Put the expression in double quotes.');
    } else if (type === 'anchor' || type === 'alias') {
      faults.add(offset, 'YAML anchors and aliases are not supported. Use a parameter or a value.');
    } else if (type === 'flow-map-start' || type === 'flow-seq-start') {
      brackets.push({ closer: type.replace('start', 'end'), offset });
    } else if (type === brackets.at(-1)?.closer) {
      brackets.pop();
    } else if (type === 'flow-error-end' || type === 'flow-map-end' || type === 'flow-seq-end') {
      faults.add(brackets.at(-1)?.offset ?? offset, 'Invalid YAML: this bracket has no match.');
      return;
    }
    if (depth > POLICY_LIMITS.yamlDepth) {
      faults.add(offset, `The YAML is nested more than ${POLICY_LIMITS.yamlDepth} levels deep.`);
      return;
    }
  }
}

interface Token {
  type: string | null;
  offset: number;
  depth: number;
}

/** The depth is the parser's own, as faulty YAML nests in ways that no count of signs foresees. */
function* tokensOf(source: string): Generator<Token> {
  const parser = new Parser();
  let offset = 0;
  let isScalarText = false;
  for (const token of new Lexer().lex(source)) {
    if (!isScalarText) yield { type: CST.tokenType(token), offset, depth: parser.stack.length };
    Array.from(parser.next(token));
    isScalarText = token === CST.SCALAR;
    if (!MARKERS.includes(token)) offset += token.length;
  }
}

function explain(error: YAMLError): string {
  if (error.code === 'MULTIPLE_DOCS') return 'A policy is a single YAML document.';
  const hint =
    error.code === 'BLOCK_AS_IMPLICIT_KEY' ? ' Put text that contains ": " in double quotes.' : '';
  return `Invalid YAML: ${error.message}.${hint}`;
}
