import type { FieldDefinition, FieldValue, FieldValues } from '../policy/index.ts';

export type Random = () => number;

/** How often a yes-or-no or a choice departs from its example, which the policy approves. */
const DEPARTURE_RATE = 0.07;
/** Drawn at random, so that the fair-lending screen has groups to show. */
const GROUPS = ['Group A', 'Group B', 'Group C'];

export function pick<Item>(items: readonly Item[], random: Random): Item | undefined {
  return items[Math.floor(random() * items.length)];
}

function within({ min, max }: FieldDefinition, value: number): number {
  return Math.min(Math.max(value, Number(min ?? 0)), Number(max ?? Number.POSITIVE_INFINITY));
}

function vary(field: FieldDefinition, example: FieldValue, random: Random): FieldValue {
  const scaled = (spread: number): number =>
    within(field, Number(example) * spread ** (random() * 2 - 1));
  if (field.class === 'monitoring' && field.type === 'text') return pick(GROUPS, random) ?? example;
  switch (field.type) {
    case 'money':
      return Number(scaled(2.2).toPrecision(3)).toFixed(2);
    case 'integer':
      return Math.round(scaled(1.2));
    case 'number':
    case 'fraction':
      return scaled(2).toFixed(2);
    case 'boolean':
      return random() < DEPARTURE_RATE ? !example : example;
    case 'choice':
      return (random() < DEPARTURE_RATE && pick(field.choices ?? [], random)) || example;
    default:
      return example;
  }
}

/** An invented application, scattered around the examples that a product's fields carry. */
export function inventFields(
  fields: FieldDefinition[],
  serial: string,
  random: Random,
): FieldValues {
  const invented: FieldValues = {};
  for (const field of fields) {
    if (field.example !== null) invented[field.name] = vary(field, field.example, random);
  }
  if ('applicantId' in invented) invented.applicantId = `applicant-${serial}`;
  return invented;
}
