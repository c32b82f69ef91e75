import * as fc from 'fast-check';
import { exampleOf } from './support.ts';

export const RUNS = { seed: 20_240_611, numRuns: 2_000 };

function decimal(units, places) {
  const digits = String(units).padStart(places + 1, '0');
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

function wildValue(field) {
  switch (field.type) {
    case 'money': {
      const min = field.above === null ? 0n : 1n;
      const upTo = (max) => fc.bigInt({ min, max: BigInt(Math.round(max)) });
      return fc
        .oneof(upTo(200), upTo(field.example * 100), upTo(field.example * 500), upTo(1e15 - 1))
        .map((cents) => decimal(cents, 2));
    }
    case 'fraction':
      return fc.nat(Number(field.max ?? 3) * 10_000).map((units) => decimal(units, 4));
    case 'integer':
      return fc.integer({ min: Number(field.min), max: Number(field.max ?? 40) });
    case 'boolean':
      return fc.boolean();
    case 'choice':
      return fc.constantFrom(...field.choices);
    case 'country':
    case 'code':
      return fc.constantFrom('KE', 'UG', 'US', 'CA', 'GB', 'CH', 'NO', field.example);
    default:
      return fc.constant(field.example);
  }
}

/** Each field keeps its example half the time, so that later stages and approvals are reached. */
export function applications(policy) {
  const fields = policy.fields.filter((field) => field.class === 'decision');
  const arbitraries = fields.map((field) => {
    const value = fc.oneof(fc.constant(field.example), wildValue(field));
    return [field.name, field.required ? value : fc.option(value)];
  });
  return fc
    .record(Object.fromEntries(arbitraries))
    .map((changes) => ({ ...exampleOf(policy), ...changes }));
}
