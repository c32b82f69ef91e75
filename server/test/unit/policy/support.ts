import { readFileSync } from 'node:fs';
import {
  assess,
  checkFields,
  compilePolicy,
  inputsOf,
  PolicyError,
} from '../../../src/policy/index.ts';

export const PRODUCTS = [
  'basic',
  'fintech',
  'banking',
  'wealth-loan',
  'healthcare',
  'wealth-underwriting',
  'personal-loan',
];

export function sourceOf(product) {
  return readFileSync(new URL(`../../../products/${product}.yaml`, import.meta.url), 'utf8');
}

export const shipped = Object.fromEntries(
  PRODUCTS.map((product) => [product, compilePolicy(sourceOf(product))]),
);

export function exampleOf(policy) {
  return Object.fromEntries(policy.fields.map((field) => [field.name, field.example]));
}

export function cleaned(policy, raw) {
  const result = checkFields(policy, raw);
  if (!result.ok) throw new Error(`Refused: ${JSON.stringify(result.faults)}`);
  return result.fields;
}

export function decide(policy, raw) {
  return assess(policy, inputsOf(policy, cleaned(policy, raw)));
}

export function codes(reasons) {
  return reasons.map((reason) => reason.code);
}

/** The faults of a source: none if it compiles. Anything but a PolicyError is passed on. */
export function faultsOf(source) {
  try {
    compilePolicy(source);
    return [];
  } catch (error) {
    if (error instanceof PolicyError) return error.faults;
    throw error;
  }
}

/** A small policy with a field of every kind, around the given stages. */
export function sourceWith(stages, parameters = '') {
  return `product: sample
currency: USD
fields:
  amount: { type: money, default: 100 }
  income: { type: money, default: 0 }
  age: { type: integer, optional: true }
  flag: { type: boolean, default: false }
  country: { type: country, default: NO }
  region: { type: code, default: US-NY }
  note: { type: text, default: plain-loan }
  opened: { type: date, default: 2020-02-29 }
  risk: { type: choice, choices: [low, medium, high], ordered: true, default: medium }
  purpose: { type: choice, choices: [car, home], optional: true }
  fullName: { type: text, class: identifying, optional: true }
  assets: { type: money, class: advisory, optional: true }
  race: { type: text, class: monitoring, optional: true }
  diagnosis: { type: text, class: discard, optional: true }
parameters:
  limit: 0.45
  ${parameters}
reasons: { FIRST: First reason, SECOND: Second reason, THIRD: Third reason }
stages:
${stages}
`;
}

export function sourceWithRule(when, parameters) {
  const rule = `      - when: ${when}\n        then: refer\n        reason: FIRST`;
  return sourceWith(`  - name: only\n    rules:\n${rule}`, parameters);
}
