import { causeOf } from '../../../access/viewer.ts';
import { toHtmlFragment } from '../../../notices/document/html.ts';
import { checkLender, readLender, toLender } from '../../../notices/lender.ts';
import { checkTemplate } from '../../../notices/templates/check.ts';
import { fill } from '../../../notices/templates/fill.ts';
import { fullSample } from '../../../notices/templates/samples.ts';
import {
  readTemplates,
  shippedTemplate,
  type Template,
  updateTemplate,
} from '../../../notices/templates/store.ts';
import { accepted, refused, refusedAll } from '../../../support/errors.ts';
import { builder } from '../../builder.ts';
import { announced } from '../../changes.ts';
import { requires } from '../../permissions.ts';
import { payloadFor } from '../payload.ts';
import { DetailsInput } from './lender.ts';
import { KindRef } from './notice.ts';

const TemplateRef = builder.objectRef<Template>('NoticeTemplate').implement({
  description: 'The wording of one kind of notice: Markdown, with Liquid for what varies.',
  fields: (t) => ({
    kind: t.expose('kind', { type: KindRef, description: 'The notices that it words.' }),
    source: t.string({
      description: 'Its text.',
      resolve: ({ kind, source }) => source ?? shippedTemplate(kind),
    }),
    isShipped: t.boolean({
      description: "Whether it is Lendgraph's own, which a new release may change.",
      resolve: ({ source }) => source === null,
    }),
    version: t.exposeInt('version', { description: 'How often it has been saved.' }),
    updatedAt: t.expose('updatedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was last saved.',
    }),
  }),
});

const UpdateInput = builder.inputType('NoticeTemplateUpdateInput', {
  description: 'A new text for a template.',
  fields: (t) => ({
    kind: t.field({ type: KindRef, required: true, description: 'Which template.' }),
    source: t.string({ description: 'The text. Null brings the shipped one back.' }),
    basedOn: t.int({
      description: 'The version that was edited. If there is a later one, nothing is saved.',
    }),
  }),
});

const Updated = payloadFor<Template>('noticeTemplateUpdate');
builder.objectField(Updated, 'template', (t) =>
  t.expose('value', { type: TemplateRef, nullable: true, description: 'Null if refused.' }),
);

const Preview = payloadFor<string>('noticeTemplatePreview');
builder.objectField(Preview, 'html', (t) =>
  t.exposeString('value', {
    nullable: true,
    description: "The inside of the notice's body. Null if refused.",
  }),
);

builder.queryFields((t) => ({
  noticeTemplates: t.field({
    ...requires('inspect', 'One for each kind of notice.'),
    type: [TemplateRef],
    resolve: (_, __, { services }) => readTemplates(services.db),
  }),
  noticeTemplatePreview: t.field({
    ...requires(
      'comply',
      'Checks a text, and fills it with an invented case. Errors: REQUIRED, INVALID.',
    ),
    type: Preview,
    complexity: 200_000,
    args: {
      kind: t.arg({ type: KindRef, required: true, description: 'Which template it is for.' }),
      source: t.arg.string({ required: true, description: 'The text.' }),
      lenderDetails: t.arg({ type: DetailsInput, description: 'In place of the saved ones.' }),
    },
    async resolve(_, { kind, source, lenderDetails: given }, { services }) {
      const faults = [...checkTemplate(kind, source), ...(given ? checkLender(given) : [])];
      if (faults.length > 0) return refusedAll(faults);
      const lender = given ? toLender(given) : await readLender(services.db);
      const filled = fill(source, fullSample(kind, lender));
      if (filled.problem !== undefined) return refused('INVALID', 'source', filled.problem);
      return accepted(toHtmlFragment(filled.blocks));
    },
  }),
}));

builder.mutationField('noticeTemplateUpdate', (t) =>
  t.field({
    ...requires(
      'comply',
      'Saves a template, for the notices not yet issued. Errors: REQUIRED, INVALID, CONFLICT.',
    ),
    type: Updated,
    args: { input: t.arg({ type: UpdateInput, required: true, description: 'The change.' }) },
    resolve(_, { input }, context) {
      const change = { ...input, source: input.source ?? null };
      return announced(
        context,
        updateTemplate(context.services.db, change, causeOf(context.caller)),
      );
    },
  }),
);
