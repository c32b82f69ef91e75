import type { CaseFacts } from '../assistant/case/facts.ts';
import { exactValuesOf, Grounding } from '../assistant/grounding.ts';
import { folded, phrasePattern } from '../assistant/scrub.ts';
import type { DraftKind, HouseRules } from '../policy/index.ts';
import type { Breach } from '../workflows/drafting/index.ts';
import { PLACEHOLDERS, unknownPlaceholders } from './placeholders.ts';
import { type Template, textOf } from './template.ts';

/** Whatever a lender's own list says: an applicant must not be tipped off. */
const NEVER_IN_A_LETTER =
  /\b(?:sanction(?:s|ed)?|money[ -]laundering|AML|OFAC|watch ?lists?|politically exposed|PEP|suspicious|terroris[mt]s?)\b/gi;
const MOST_BLANKS = 5;

const says = (text: string, phrase: string): boolean =>
  phrasePattern(folded(phrase)).test(folded(text));

const asHeading = (line: string): string =>
  line.replace(/^[\s#*]+|[\s*:]{1,9}$/g, '').toLowerCase();

function sectionBreaches(text: string, { sections }: HouseRules, template: Template): string[] {
  const lines = text.split('\n').map(asHeading).filter(Boolean);
  const headings = [...sections, ...template.sections.map(([heading]) => heading)];
  const ends = new Set([...headings, ...template.closing.split('\n')].map(asHeading));
  return sections.flatMap((section) => {
    const at = lines.indexOf(asHeading(section));
    if (at < 0) return `It needs the heading “${section}”, on a line of its own.`;
    const first = lines[at + 1];
    return first && !ends.has(first) ? [] : `The section “${section}” is empty.`;
  });
}

function lengthBreaches(text: string, { minWords, maxWords }: HouseRules): string[] {
  const words = text.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word)).length;
  if (words < minWords) return [`It needs at least ${minWords} words, and has ${words}.`];
  return words > maxWords ? [`It may have at most ${maxWords} words, and has ${words}.`] : [];
}

/** What a letter says beyond the reasons that the applicant is given. */
function disclosures(text: string, { policy }: CaseFacts, composed: string): string[] {
  const reasons = [...policy.reasons.values()].map((reason) => reason.text.replace(/\.$/, ''));
  const found = [
    ...reasons.filter((it) => says(text, it)),
    ...(folded(text).match(NEVER_IN_A_LETTER) ?? []),
  ];
  return [...new Set(found)].filter((phrase) => !says(composed, phrase));
}

/** Every house rule that a text breaks, whoever wrote it. */
export function breachesOf(
  text: string,
  kind: DraftKind,
  facts: CaseFacts,
  template: Template,
): Breach[] {
  const rules = facts.policy.assistant.houseRules[kind];
  const composed = textOf(template, rules.sections);
  const isLetter = kind === 'letter';
  const known = [composed, ...rules.allowedFigures, isLetter ? '' : exactValuesOf(facts)];
  const grounding = new Grounding(facts, known.join('\n'));
  const scope = isLetter ? 'that the applicant is given' : 'of this case';
  // A reason's own words, such as "The guarantee is too small", are never a forbidden phrase.
  const ownWords = [
    facts.policy.name,
    ...[...facts.policy.reasons.values()].map((it) => it.text),
  ].reduce((rest, phrase) => rest.replaceAll(phrase, ' '), text);
  const messages: Record<Breach['rule'], string[]> = {
    section: sectionBreaches(text, rules, template),
    length: lengthBreaches(text, rules),
    phrase: rules.forbidden
      .filter((phrase) => says(ownWords, phrase))
      .map((phrase) => `“${phrase}” is a forbidden phrase.`),
    figure: grounding.unknownFigures(text).map((it) => `“${it}” is not a figure ${scope}.`),
    reason: [
      ...[
        ...grounding.unknownReasons(text),
        ...(isLetter ? disclosures(text, facts, composed) : []),
      ].map((it) => `“${it}” is not a reason ${scope}.`),
      ...template.mustSay.filter((it) => !says(text, it)).map((it) => `It must say “${it}”.`),
    ],
    placeholder: unknownPlaceholders(text)
      .filter((blank) => !composed.includes(blank))
      .slice(0, MOST_BLANKS)
      .map(
        (it) =>
          `“${it}” would be left unfilled. The placeholders are ${PLACEHOLDERS.map((name) => `{{${name}}}`).join(', ')}.`,
      ),
  };
  return Object.entries(messages).flatMap(([rule, texts]) =>
    texts.map((message) => ({ rule: rule as Breach['rule'], message })),
  );
}
