import { nearestName } from '../../policy/index.ts';
import type { UserError } from '../../support/errors.ts';
import { checkText } from '../../support/text.ts';
import type { NoticeKind } from '../queries.ts';
import { fill, MAX_TEMPLATE_LENGTH, newLiquid, problemOf } from './fill.ts';
import { fullSample, sparseSample } from './samples.ts';

/** A name that no notice of this kind has, even on a branch that no sample takes. */
function unknownName(kind: NoticeKind, source: string): string | undefined {
  const names = Object.entries(fullSample(kind, null)).flatMap(([name, value]) => {
    const isGroup = value && typeof value === 'object' && !Array.isArray(value);
    return [name, ...(isGroup ? Object.keys(value).map((part) => `${name}.${part}`) : [])];
  });
  for (const [first, second] of newLiquid().globalVariableSegmentsSync(source)) {
    const name = first === 'reasons' || !second ? String(first) : `${first}.${second}`;
    if (names.includes(name) || first === 'forloop') continue;
    const nearest = nearestName(name, names);
    return `This kind of notice has no ${name}.${nearest ? ` Did you mean ${nearest}?` : ''}`;
  }
  return undefined;
}

function problemIn(kind: NoticeKind, source: string): string | undefined {
  try {
    return (
      unknownName(kind, source) ??
      fill(source, fullSample(kind, null)).problem ??
      fill(source, sparseSample(kind)).problem?.concat(
        ' That is for a contested case with no name, address or credit report.',
      )
    );
  } catch (error) {
    return problemOf(error);
  }
}

export function checkTemplate(kind: NoticeKind, source: string): UserError[] {
  const faults = checkText('source', source, { maxLength: MAX_TEMPLATE_LENGTH, required: true });
  const message = faults.length === 0 && problemIn(kind, source);
  return message ? [{ code: 'INVALID', field: ['source'], message }] : faults;
}
