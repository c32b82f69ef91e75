import { compilePolicy } from '../compile/compile-policy.ts';
import { valueSettings } from '../compile/presentation.ts';
import { POLICY_LIMITS } from '../limits.ts';
import { Faults } from '../source/faults.ts';
import type { Item } from '../source/item.ts';
import { parseYaml } from '../source/parse-yaml.ts';
import { quoted, suggestion } from '../text.ts';
import type { ParameterChange, ParameterDefinition } from '../types.ts';
import { type Edit, rewriteValue } from './rewrite-value.ts';

const MAX_CHANGES = 2_000;

/**
 * The source with new values for some parameters, and every other character as it was. Throws
 * `PolicyError` for an unknown name or override, or unless both source and result are sound.
 */
export function withParameters(source: string, changes: ParameterChange[]): string {
  const { parameters } = compilePolicy(source);
  const faults = new Faults(source);
  const root = parseYaml(faults);
  if (changes.length > MAX_CHANGES) root.fault(`Make at most ${MAX_CHANGES} changes at once.`);
  faults.throwIfAny();
  const section = root.entries(Infinity).find(({ name }) => name === 'parameters')?.value ?? root;
  const written = section === root ? [] : section.entries(POLICY_LIMITS.parameters);
  const edits = new Map<number, Edit | null>();
  let length = 0;
  for (const { name, override, value } of changes) {
    const parameter = parameters.find((candidate) => candidate.name === name);
    const item = written.find((entry) => entry.name === name)?.value;
    if (!parameter || !item) {
      const names = parameters.map((candidate) => candidate.name);
      section.fault(`${quoted(name)} is not a parameter.${suggestion(name, names)}`);
      continue;
    }
    const place = placeOf(parameter, item, override ?? null);
    if (!place) continue;
    if (edits.has(place.span.start)) {
      place.fault(`${quoted(name)} is changed twice.`);
      continue;
    }
    const edit = rewriteValue(source, place, parameter, value);
    edits.set(place.span.start, edit);
    length += edit?.text.length ?? 0;
    if (length > POLICY_LIMITS.sourceLength) {
      place.fault(`A policy can have at most ${POLICY_LIMITS.sourceLength} characters.`);
      break;
    }
  }
  faults.throwIfAny();
  const fromTheEnd = [...edits.values()]
    .flatMap((edit) => edit ?? [])
    .sort((a, b) => b.start - a.start);
  const edited = fromTheEnd.reduce(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    source,
  );
  return compilePolicy(edited).source;
}

function placeOf({ name }: ParameterDefinition, item: Item, override: string | null): Item | null {
  const settings = valueSettings(item, ['label', 'description', 'format', 'by', 'overrides']);
  if (override === null) return settings.value ?? null;
  const entry = settings.overrides
    ?.entries(POLICY_LIMITS.valuesPerParameter)
    .find((candidate) => candidate.name.toLowerCase() === override.toLowerCase());
  return entry?.value ?? item.fault(`${quoted(name)} has no override for ${quoted(override)}.`);
}
