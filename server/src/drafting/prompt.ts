import { bulleted } from '../assistant/case/compose.ts';
import type { Prompt } from '../assistant/consult.ts';
import { GROUND_RULES } from '../assistant/summary-prompt.ts';
import type { DraftKind, HouseRules } from '../policy/index.ts';
import type { Guidance } from '../workflows/drafting/index.ts';
import { type Template, textOf } from './template.ts';

export const MAX_DRAFT_LENGTH = 20_000;

const TASKS: Record<DraftKind, { version: string; task: string }> = {
  memo: {
    version: 'memo-1',
    task:
      "Write a credit memo for a lender's file from the outline given, in clear prose. " +
      'Report what the policy and the reviewers did. Do not recommend an outcome.',
  },
  letter: {
    version: 'letter-1',
    task:
      "Write a lender's letter to an applicant from the outline given, in warm, plain words. " +
      'Give no reason that the outline does not give, and promise nothing.',
  },
};

const inQuotes = (phrases: string[]): string => phrases.map((it) => `“${it}”`).join(', ');

/** The template and the feedback must have been scrubbed. */
export function draftPrompt(
  kind: DraftKind,
  { sections, minWords, maxWords, forbidden }: HouseRules,
  template: Template,
  { feedback, previous }: Guidance,
): Prompt {
  const { version, task } = TASKS[kind];
  const rules = [
    `Use from ${minWords} to ${maxWords} words.`,
    'Keep placeholders such as {{name}} as they are, and leave no other blank to be filled.',
    sections.length > 0 && `Use these headings, each on a line of its own: ${inQuotes(sections)}.`,
    template.mustSay.length > 0 && `Include, word for word: ${inQuotes(template.mustSay)}.`,
    forbidden.length > 0 && `Never write: ${inQuotes(forbidden)}.`,
  ];
  const request = [
    `The outline:\n\n${textOf(template, sections)}`,
    ...(previous ? [`Your last version:\n\n${previous.text}`] : []),
    ...bulleted('Mend these faults of it:', previous?.breaches.map((it) => it.message) ?? []),
    ...bulleted("Follow the reviewer's feedback, as far as the rules allow:", feedback),
  ];
  return {
    version,
    instructions: [task, GROUND_RULES, ...rules, 'Reply with the text alone.']
      .filter(Boolean)
      .join('\n'),
    request: request.join('\n\n'),
    object: (text) =>
      text.length > MAX_DRAFT_LENGTH
        ? { problem: 'too_long', correction: 'Your reply was too long. Keep to the word limit.' }
        : null,
  };
}
