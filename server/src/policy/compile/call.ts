import { mayBeAbsent, type Scope } from '../expression/scope.ts';
import { type CallStatus, callFact } from '../facts.ts';
import { POLICY_LIMITS } from '../limits.ts';
import type { Rule } from '../policy.ts';
import { SERVICE_UNAVAILABLE } from '../reasons.ts';
import type { Item } from '../source/item.ts';
import { quoted, suggestion } from '../text.ts';
import type { FieldDefinition, ServiceCall } from '../types.ts';
import { factRule } from './fact-rules.ts';
import { compileFields } from './fields.ts';
import type { Reasons } from './reasons.ts';

const SERVICE_NAME = /^[a-z][a-z0-9]*(_[a-z0-9]+)*$/;

/** Declares the answers, which this stage and later ones read like fields. */
export function compileCall(
  item: Item,
  stage: string,
  scope: Scope,
  reasons: Reasons,
): { call: ServiceCall; rule: Rule } {
  const settings = item.settings(['service', 'send', 'answers'], []);
  const service = settings.service?.matching(SERVICE_NAME, 'a name in lower case, like bureau');
  const send = (settings.send?.list(POLICY_LIMITS.fields) ?? []).flatMap(
    (name) => readSentField(name, scope) ?? [],
  );
  if (settings.answers?.isEmpty) settings.answers.fault('A call needs at least one answer.');
  const answers = compileFields(settings.answers, scope);
  for (const answer of answers) {
    const problem = problemOf(answer);
    if (problem) settings.answers?.fault(`The answer ${quoted(answer.name)} ${problem}`);
    scope.answers.add(answer.name);
  }
  reasons.set(SERVICE_UNAVAILABLE.code, SERVICE_UNAVAILABLE);
  const firesAt: CallStatus = 'unavailable';
  return {
    call: { service: service ?? '', send: [...new Set(send)], answers },
    rule: factRule({
      fact: callFact(stage),
      label: `The service ${service}`,
      firesAt,
      reason: SERVICE_UNAVAILABLE.code,
      effect: 'refer',
    }),
  };
}

/** An answer is then absent only when the service is down, which no rule may take for a "no". */
function problemOf(answer: FieldDefinition): string | null {
  if (answer.class !== 'decision') return 'is logged in clear, so its class must be decision.';
  return mayBeAbsent(answer) ? 'cannot be optional. Give it a default instead.' : null;
}

function readSentField(item: Item, scope: Scope): string | null {
  const name = item.text();
  if (name === null) return null;
  const binding = scope.bindings.get(name);
  if (binding?.kind === 'faulty') return null;
  if (binding?.kind !== 'field' || scope.answers.has(name)) {
    return item.fault(`${quoted(name)} is not a field.${suggestion(name, scope.bindings.keys())}`);
  }
  const kind = binding.field.class;
  if (kind === 'decision' || kind === 'identifying') return name;
  return item.fault(
    `The class of ${quoted(name)} is ${kind}. Only decision and identifying fields can be sent.`,
  );
}
