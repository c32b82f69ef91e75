import { z } from 'zod';
import { cleanValue, isNumeric } from '../policy/fields/clean-value.ts';
import {
  currencyOf,
  type FieldDefinition,
  type FieldValues,
  type Inputs,
  type Policy,
  type ServiceCall,
} from '../policy/index.ts';
import { FIELD_LIMITS } from '../policy/limits.ts';
import type { CallRecord } from '../workflows/underwriting/index.ts';

export type Answered = Pick<CallRecord, 'answers' | 'modelVersion' | 'problem'>;

const REPLY = z.object(
  {
    modelVersion: z
      .union([z.string(), z.number().transform(String)], 'The reply has no modelVersion.')
      .refine(
        (version) => /^[ -~]{1,200}$/.test(version),
        'The modelVersion must be 1 to 200 plain characters.',
      ),
    answers: z.record(z.string(), z.unknown(), 'The reply has no object named answers.'),
  },
  'The reply is not a JSON object.',
);

/** A model's probability can have more places than a field holds. */
const PLACES = new Intl.NumberFormat('en-US', {
  useGrouping: false,
  maximumFractionDigits: FIELD_LIMITS.decimalPlaces,
});

export function unanswered(problem: string): Answered {
  return { answers: null, modelVersion: null, problem };
}

/** Only the fields that the policy names. One that is absent takes its default, or is null. */
export function requestBody(policy: Policy, { send }: ServiceCall, given: FieldValues): string {
  const fields = policy.fields
    .filter(({ name }) => send.includes(name))
    .map(({ name, type, default: byDefault }) => {
      const value = given[name] ?? byDefault;
      return [name, value !== null && isNumeric(type) ? Number(value) : value];
    });
  return JSON.stringify({
    product: policy.product,
    currency: currencyOf(policy, given),
    fields: Object.fromEntries(fields),
  });
}

/** All of the declared answers, or none. What the policy does not declare is dropped unread. */
export function readReply(declared: FieldDefinition[], text: string): Answered {
  const { data, error } = REPLY.safeParse(parseJson(text));
  if (error) return unanswered(error.issues.map(({ message }) => message).join(' '));
  const given = new Map(Object.entries(data.answers));
  const answers: Inputs = {};
  const problems: string[] = [];
  for (const field of declared) {
    const raw = given.get(field.name) ?? field.default;
    const isRounded = typeof raw === 'number' && isNumeric(field.type);
    const cleaned =
      raw === null
        ? { problem: 'is missing' }
        : cleanValue(field, isRounded ? PLACES.format(raw) : raw);
    if ('problem' in cleaned) problems.push(`The answer ${field.name} ${cleaned.problem}.`);
    else
      answers[field.name] =
        typeof cleaned.value === 'number' ? String(cleaned.value) : cleaned.value;
  }
  const { modelVersion } = data;
  if (problems.length > 0) return { ...unanswered(problems.join(' ')), modelVersion };
  return { answers, modelVersion, problem: null };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
