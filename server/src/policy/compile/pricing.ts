import { Exact } from '../exact.ts';
import { compileExpression, type Expression } from '../expression/compile-expression.ts';
import { mayBeAbsent, type Scope } from '../expression/scope.ts';
import { FAULTY, type Term } from '../expression/term.ts';
import type { PriceFormula, Pricing } from '../policy.ts';
import { outOfRange, problemWith } from '../pricing/price.ts';
import { NOT_PRICED, TERMS_NOT_OFFERED } from '../pricing/reasons.ts';
import type { PricePart } from '../pricing/types.ts';
import type { Item } from '../source/item.ts';
import { type DraftStage, withTheirSources } from './plan.ts';
import type { Reasons } from './reasons.ts';
import { readPeriod } from './review.ts';

const DEFAULT_VALID_SECONDS = 30 * 86_400;
const NO_FEE: Term = { type: 'a number', label: '', format: null, run: () => Exact.of(0n) };

/** Comes after the stages, so that it can read every value. */
export function compilePricing(
  item: Item,
  stages: DraftStage[],
  scope: Scope,
  reasons: Reasons,
): Pricing {
  const settings = item.settings(['rate'], ['amount', 'termMonths', 'fee', 'validFor']);
  for (const reason of [NOT_PRICED, TERMS_NOT_OFFERED]) {
    if (reasons.has(reason.code)) item.fault(`${reason.code} is built in, and cannot be declared.`);
    reasons.set(reason.code, reason);
  }
  function requested(part: PricePart, name: string): PriceFormula {
    const binding = scope.bindings.get(name);
    const field = binding?.kind === 'field' && binding.field.class === 'decision' && binding.field;
    const isNumber = field && binding.term.type === 'a number';
    const written = settings[part];
    if (written) return formula(part, written, scope, isNumber ? [name] : []);
    if (isNumber && !mayBeAbsent(field)) return { ...plain(binding.term, [name]), names: [name] };
    if (binding?.kind !== 'faulty') {
      item.fault(`"pricing" must have "${part}", as no required number field is named "${name}".`);
    }
    return plain(FAULTY);
  }
  const parts = {
    amount: requested('amount', 'requestedAmount'),
    termMonths: requested('termMonths', 'termMonths'),
    rate: settings.rate ? formula('rate', settings.rate, scope) : plain(FAULTY),
    fee: settings.fee ? formula('fee', settings.fee, scope) : plain(NO_FEE),
  };
  const reads = withTheirSources(Object.values(parts), stages);
  return {
    parts,
    reads,
    stages: stages.map(({ name, values }) => ({
      name,
      values: values.filter((value) => reads.has(value.name)),
      rules: [],
    })),
    validSeconds: readPeriod(settings.validFor) ?? DEFAULT_VALID_SECONDS,
  };
}

function plain(term: Term, reads: string[] = []): PriceFormula {
  return { term, reads: new Set(reads), readsField: reads.length > 0, canFail: false, names: [] };
}

function formula(part: PricePart, item: Item, scope: Scope, names: string[] = []): PriceFormula {
  const expression: Expression = compileExpression(item, scope, 'a number');
  if (expression.term.type === 'faulty') return plain(FAULTY);
  const text = item.text(Number.POSITIVE_INFINITY) ?? '';
  const number = Exact.parse(text);
  const problem = number && outOfRange(part, number);
  if (problem) item.fault(problemWith(part, problem).problem);
  const kind = scope.bindings.get(text)?.kind;
  const isName = kind === 'field' || kind === 'value';
  return { ...expression, names: isName ? [...new Set([...names, text])] : names };
}
