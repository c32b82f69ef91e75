import type { PastVersion } from '../../../drafting/history.ts';
import type { Breach, HouseRule } from '../../../workflows/drafting/index.ts';
import { builder } from '../../builder.ts';
import { AuthorshipRef } from '../assistant/authorship.ts';
import { describedEnum } from '../enums.ts';
import { PrincipalRef } from '../refs.ts';

const RuleRef = describedEnum<HouseRule>('HouseRule', 'What a draft is held to.', {
  section: 'It has each required section, with text in it.',
  length: 'Its number of words is within the limits.',
  phrase: 'It has no forbidden phrase.',
  figure: "Its figures are the case's.",
  reason: "It gives the case's reasons and no others, and a letter states the outcome.",
  placeholder: 'It leaves no blank that would stay unfilled.',
});

const BreachRef = builder.objectRef<Breach>('HouseRuleBreach').implement({
  description: 'One way in which a version breaks the house rules.',
  fields: (t) => ({
    rule: t.expose('rule', { type: RuleRef, description: 'The rule.' }),
    message: t.exposeString('message', { description: 'What is wrong, for a person to read.' }),
  }),
});

interface OpenedVersion extends PastVersion {
  text?: string;
  feedback?: string;
  breaches?: Breach[];
}

export const VersionRef = builder.objectRef<OpenedVersion>('DraftingVersion').implement({
  description: 'One text of a memo or letter. Every version is kept.',
  fields: (t) => ({
    number: t.exposeInt('number', { description: 'From 1.' }),
    text: t.exposeString('text', {
      nullable: true,
      description: 'With placeholders such as `{{name}}`. Null once the application is erased.',
    }),
    origin: t.expose('origin', { type: AuthorshipRef, description: 'Who wrote it, and how.' }),
    feedback: t.exposeString('feedback', {
      nullable: true,
      description: 'What a person asked for, if that led to this version.',
    }),
    person: t.field({
      type: PrincipalRef,
      nullable: true,
      description: 'Who wrote it, or gave the feedback.',
      resolve: ({ event, askedFor }, _, { load }) =>
        load.principal.find((askedFor ?? event).actor?.id),
    }),
    breaches: t.expose('breaches', {
      type: [BreachRef],
      nullable: true,
      description: 'Empty if it keeps the house rules. Null until it is checked, and once erased.',
    }),
    at: t.field({ type: 'DateTime', description: 'When.', resolve: ({ event }) => event.at }),
  }),
});
