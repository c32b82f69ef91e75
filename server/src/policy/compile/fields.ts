import { Exact } from '../exact.ts';
import { fieldTerm, type Scope } from '../expression/scope.ts';
import { FAULTY } from '../expression/term.ts';
import { cleanValue, isNumeric } from '../fields/clean-value.ts';
import { FIELD_LIMITS, POLICY_LIMITS } from '../limits.ts';
import type { Item, Settings } from '../source/item.ts';
import { inWords, quoted } from '../text.ts';
import type { FieldClass, FieldDefinition, FieldType, FieldValue } from '../types.ts';

const TYPES: FieldType[] = [
  'money',
  'integer',
  'number',
  'fraction',
  'boolean',
  'text',
  'choice',
  'country',
  'code',
  'date',
  'email',
];
const CLASSES: FieldClass[] = ['decision', 'identifying', 'advisory', 'monitoring', 'discard'];
const GENERAL = ['label', 'description', 'class', 'optional', 'default', 'example'] as const;
const FOR_NUMBERS = ['unit', 'min', 'above', 'max'] as const;
const FOR_CHOICES = ['choices', 'ordered'] as const;
const SPECIFIC = [...FOR_NUMBERS, ...FOR_CHOICES, 'maxLength'] as const;
const ZERO = Exact.of(0n);

type FieldSettings = Settings<'type' | (typeof GENERAL)[number] | (typeof SPECIFIC)[number]>;

export function compileFields(item: Item | undefined, scope: Scope): FieldDefinition[] {
  return (item?.entries(POLICY_LIMITS.fields) ?? []).map((entry) => {
    const settings: FieldSettings = entry.value.settings(['type'], [...GENERAL, ...SPECIFIC]);
    const type = settings.type?.oneOf(TYPES);
    const field = describeField(entry.name, type ?? 'text', settings);
    const hasChoices = field.choices?.length !== 0;
    if (!hasChoices) entry.value.fault(`${quoted(entry.name)} must list its "choices".`);
    const isSound = type && hasChoices;
    if (isSound) {
      refuseMisplaced(field, settings);
      field.default = readFieldValue(field, settings.default);
      field.example = readFieldValue(field, settings.example);
    }
    const isReadable = isSound && (field.default !== null || !settings.default);
    scope.declare(
      entry,
      isReadable
        ? { kind: 'field', term: fieldTerm(field), field }
        : { kind: 'faulty', term: FAULTY },
    );
    return field;
  });
}

function describeField(name: string, type: FieldType, settings: FieldSettings): FieldDefinition {
  return {
    name,
    label: settings.label?.text() ?? inWords(name),
    description: settings.description?.text() ?? null,
    type,
    class: settings.class?.oneOf(CLASSES) ?? (type === 'email' ? 'identifying' : 'decision'),
    required: !settings.optional?.flag() && !settings.default,
    default: null,
    example: null,
    unit: settings.unit?.text() ?? null,
    ...readRange(type, settings),
    choices: type === 'choice' ? readChoices(settings.choices) : null,
    ordered: settings.ordered?.flag() ?? false,
    maxLength: type === 'text' ? readMaxLength(settings.maxLength) : null,
  };
}

function refuseMisplaced(field: FieldDefinition, settings: FieldSettings): void {
  const fitting: string[] = [
    ...(isNumeric(field.type) ? FOR_NUMBERS : []),
    ...(field.type === 'choice' ? FOR_CHOICES : []),
    ...(field.type === 'text' ? ['maxLength'] : []),
  ];
  for (const key of SPECIFIC.filter((setting) => !fitting.includes(setting))) {
    settings[key]?.fault(`"${key}" does not apply to a field of type ${field.type}.`);
  }
  if (field.type === 'email' && field.class === 'decision') {
    settings.class?.fault(
      'An email address identifies a person, so it cannot be a decision field.',
    );
  }
  if (field.class === 'decision' && (field.maxLength ?? 0) > FIELD_LIMITS.defaultTextLength) {
    const limit = FIELD_LIMITS.defaultTextLength;
    settings.maxLength?.fault(`A decision field is logged in full, so ${limit} is its maximum.`);
  }
  if (field.class !== 'decision') settings.default?.fault('Only a decision field has a default.');
}

function readRange(type: FieldType, settings: FieldSettings) {
  const neverNegative = type === 'money' || type === 'fraction';
  const above = settings.above?.number();
  const min = settings.min?.number() ?? (neverNegative && !above ? ZERO : null);
  const max = settings.max?.number();
  const lowest = above ?? min;
  if (settings.min) settings.above?.fault('Give "min" or "above", not both.');
  if (neverNegative && lowest && lowest.compare(ZERO) < 0) {
    (settings.above ?? settings.min)?.fault(`A field of type ${type} is never negative.`);
  }
  if (max && lowest && (above ? max.compare(above) <= 0 : max.compare(lowest) < 0)) {
    settings.max?.fault('No number fits between this maximum and the lower limit.');
  }
  return {
    min: min?.toString() ?? null,
    above: above?.toString() ?? null,
    max: max?.toString() ?? null,
  };
}

function readChoices(item: Item | undefined): string[] {
  const choices = new Map<string, string>();
  for (const entry of item?.list(POLICY_LIMITS.choices) ?? []) {
    const choice = entry.text(POLICY_LIMITS.nameLength);
    if (choice === null) continue;
    if (choices.has(choice.toLowerCase())) entry.fault(`${quoted(choice)} is given twice.`);
    else choices.set(choice.toLowerCase(), choice);
  }
  return [...choices.values()];
}

function readMaxLength(item: Item | undefined): number {
  const text = item?.text();
  if (!item || !text) return FIELD_LIMITS.defaultTextLength;
  if (/^[1-9]\d*$/.test(text) && Number(text) <= FIELD_LIMITS.textLength) return Number(text);
  item.fault(`"maxLength" must be a whole number from 1 to ${FIELD_LIMITS.textLength}.`);
  return FIELD_LIMITS.defaultTextLength;
}

/** A default or an example, held to the same checks as an application's value. */
export function readFieldValue(field: FieldDefinition, item: Item | undefined): FieldValue | null {
  const raw = field.type === 'boolean' ? item?.flag() : item?.text();
  if (!item || raw === undefined || raw === null) return null;
  const cleaned = cleanValue(field, raw);
  if ('problem' in cleaned) return item.fault(`${field.name} ${cleaned.problem}.`);
  const { value } = cleaned;
  const fitsJsonNumber = isNumeric(field.type) && String(Number(value)) === value;
  return fitsJsonNumber ? Number(value) : value;
}
