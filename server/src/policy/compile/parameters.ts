import { Exact } from '../exact.ts';
import type { Scope } from '../expression/scope.ts';
import {
  commonType,
  FAULTY,
  formatOf,
  isList,
  recorded,
  type Scalar,
  type Term,
  type Type,
  typeOf,
  type Value,
  type WrittenText,
} from '../expression/term.ts';
import { isDate } from '../fields/clean-value.ts';
import { POLICY_LIMITS } from '../limits.ts';
import type { Item, Settings } from '../source/item.ts';
import { quoted } from '../text.ts';
import type { ParameterDefinition } from '../types.ts';
import { compileOverrides } from './overrides.ts';
import { PRESENTATION, presented, valueSettings } from './presentation.ts';

const STARTS_LIKE_A_NUMBER = /^[+\-$]?\.?\d/;
const ENTRY_KINDS: Partial<Record<Type, ParameterDefinition['listOf']>> = {
  'a list of numbers': 'number',
  'a list of text': 'text',
};

export function compileParameters(item: Item | undefined, scope: Scope): ParameterDefinition[] {
  return (item?.entries(POLICY_LIMITS.parameters) ?? []).map((entry) => {
    const settings = valueSettings(entry.value, [...PRESENTATION, 'by', 'overrides']);
    const term = presented(parameterTerm(settings, scope), entry.name, settings);
    scope.declare(entry, { kind: 'parameter', term });
    return describe(entry.name, term, settings);
  });
}

function describe(
  name: string,
  term: Term,
  settings: Settings<'value' | 'description' | 'by' | 'overrides'>,
): ParameterDefinition {
  const shown = (item: Item | undefined) => recorded((item && readValue(item, [])) ?? '') ?? '';
  const overrides = settings.overrides?.entries(POLICY_LIMITS.valuesPerParameter) ?? [];
  return {
    name,
    label: term.label,
    description: settings.description?.text() ?? null,
    format: formatOf(term),
    listOf: ENTRY_KINDS[term.type] ?? null,
    value: shown(settings.value),
    by: settings.by?.text() ?? null,
    overrides: overrides.map((entry) => ({ key: entry.name, value: shown(entry.value) })),
  };
}

function parameterTerm(settings: Settings<'value' | 'by' | 'overrides'>, scope: Scope): Term {
  const written: WrittenText[] = [];
  const general = settings.value ? readValue(settings.value, written) : null;
  let type: Type = general === null ? 'faulty' : typeOf(general);
  let size = sizeOf(general);
  const overrideFor = compileOverrides(settings, scope, (item) => {
    const override = readValue(item, written);
    if (override === null) return null;
    const common = commonType(type, typeOf(override));
    if (!common) return item.fault(`This override is ${typeOf(override)}, but must be ${type}.`);
    type = common;
    size += sizeOf(override);
    return override;
  });
  if (size > POLICY_LIMITS.valuesPerParameter) {
    const limit = POLICY_LIMITS.valuesPerParameter;
    settings.overrides?.fault(`A parameter can hold at most ${limit} values, overrides included.`);
    return FAULTY;
  }
  if (general === null) return FAULTY;
  const run: Term['run'] = ({ inputs }) => overrideFor(inputs) ?? general;
  return { type, run, label: '', format: null, isThreshold: true, written, size };
}

function sizeOf(value: Value | null): number {
  return value !== null && isList(value) ? value.length : 1;
}

/** Reads a scalar or a list, and adds the text in it to `written`. */
function readValue(item: Item, written: WrittenText[]): Value | null {
  if (!item.isList) return readScalar(item, written);
  const entries = item
    .list(POLICY_LIMITS.valuesPerParameter)
    .map((entry) => readScalar(entry, written));
  if (entries.includes(null)) return null;
  const isUniform =
    entries.every((entry) => entry instanceof Exact) ||
    entries.every((entry) => typeof entry === 'string');
  return isUniform ? entries : item.fault('A list must be all numbers or all text.');
}

export function readScalar(item: Item, written: WrittenText[]): Scalar | null {
  const text = item.text();
  if (text === null) return null;
  if (item.isUnquoted) {
    if (text === 'true' || text === 'false') return text === 'true';
    if (STARTS_LIKE_A_NUMBER.test(text) && !isDate(text)) {
      const remedy = 'Write a number like 1250 or 0.45, or put text in quotes.';
      return Exact.parse(text) ?? item.fault(`${quoted(text)} is not a plain number. ${remedy}`);
    }
  }
  written.push({ text, fault: (message) => item.fault(message) });
  return text;
}
