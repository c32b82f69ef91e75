import { createHash } from 'node:crypto';
import { Scope } from '../expression/scope.ts';
import { POLICY_LIMITS } from '../limits.ts';
import type { Policy } from '../policy.ts';
import { Faults } from '../source/faults.ts';
import type { Item } from '../source/item.ts';
import { parseYaml } from '../source/parse-yaml.ts';
import { inWords } from '../text.ts';
import { compileAssistant } from './assistant.ts';
import { compileExamples } from './examples.ts';
import { factTerms } from './fact-rules.ts';
import { compileFields } from './fields.ts';
import { compileNotice } from './notice-factors.ts';
import { compileOverrides } from './overrides.ts';
import { compileParameters } from './parameters.ts';
import { planStages } from './plan.ts';
import { valueSettings } from './presentation.ts';
import { compilePricing } from './pricing.ts';
import { compileReasons } from './reasons.ts';
import { compileRegions } from './regions.ts';
import { compileReview } from './review.ts';
import { compileStages } from './stages.ts';

const PRODUCT_KEY = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;
const CURRENCY = /^[A-Z]{3}$/;

type Money = Pick<Policy, 'currency' | 'fixedCurrency'>;
const NO_CURRENCY: Money = { currency: () => '', fixedCurrency: null };

export function isProductKey(text: string): boolean {
  return text.length <= POLICY_LIMITS.nameLength && PRODUCT_KEY.test(text);
}

/** Throws `PolicyError`, with every fault found, unless the source is a sound policy. */
export function compilePolicy(source: string): Policy {
  const faults = new Faults(source);
  const settings = parseYaml(faults).settings(
    ['product', 'currency', 'fields', 'reasons', 'stages'],
    [
      'name',
      'description',
      'parameters',
      'pricing',
      'review',
      'assistant',
      'notice',
      'regions',
      'examples',
    ],
  );
  // A part that is missing or faulty gets a blank, which never leaves this function.
  const product = settings.product?.matching(PRODUCT_KEY, 'a key in lower case, like car-loan');
  const name = settings.name?.text() ?? inWords(product?.replaceAll('-', ' ') ?? '');
  const description = settings.description?.text() ?? null;
  const scope = new Scope();
  const fields = compileFields(settings.fields, scope);
  const money = settings.currency ? compileCurrency(settings.currency, scope) : NO_CURRENCY;
  const parameters = compileParameters(settings.parameters, scope);
  const reasons = compileReasons(settings.reasons);
  const { drafts, screening } = compileStages(settings.stages, scope, reasons);
  const pricing = settings.pricing
    ? compilePricing(settings.pricing, drafts, scope, reasons)
    : null;
  const stages = planStages(drafts, pricing);
  const review = compileReview(settings.review);
  const assistant = compileAssistant(settings.assistant, reasons);
  const notice = compileNotice(settings.notice, scope, reasons);
  const regions = compileRegions(settings.regions);
  const examples = compileExamples(settings.examples, fields, reasons, scope);
  faults.throwIfAny();
  const values = stages.flatMap((stage) => stage.values);
  return {
    product: product ?? '',
    name,
    description,
    source,
    hash: createHash('sha256').update(source).digest('hex'),
    fields,
    parameters,
    reasons,
    factorReasons: new Set(values.flatMap(({ scorecard }) => [...(scorecard?.reasons ?? [])])),
    stages,
    pricing,
    review,
    screening,
    ...factTerms(stages, screening),
    assistant,
    notice,
    regions,
    examples,
    canRefer: stages.some((stage) => stage.exits.includes('REVIEW')),
    canNeedSecondApproval: stages.some((stage) => stage.rules.some((rule) => rule.secondApproval)),
    ...money,
  };
}

function compileCurrency(item: Item, scope: Scope): Money {
  const read = (code: Item) => code.matching(CURRENCY, 'a three-letter currency code, like USD');
  const settings = valueSettings(item, ['by', 'overrides']);
  const general = (settings.value && read(settings.value)) ?? '';
  const overrideFor = compileOverrides(settings, scope, read);
  return {
    currency: (fields) => overrideFor(fields) ?? general,
    fixedCurrency: settings.by ? null : general,
  };
}
