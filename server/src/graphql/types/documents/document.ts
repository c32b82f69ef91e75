import { may } from '../../../access/viewer.ts';
import { figuresOf } from '../../../documents/accept.ts';
import type { Problem } from '../../../documents/read/reading.ts';
import {
  type Document,
  documentsById,
  identityOf,
  isShownTo,
  outcomeOf,
} from '../../../documents/store.ts';
import { encodeId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import type { Context } from '../../context.ts';
import { describedEnum } from '../enums.ts';
import { PrincipalRef } from '../refs.ts';
import { FigureRef } from './figure.ts';

const StatusRef = describedEnum<Document['status']>(
  'DocumentStatus',
  'How far a document has been read.',
  {
    READING: 'It waits to be read, or is being read.',
    READ: 'Its figures were found.',
    UNREADABLE: 'It gave no figures, and `problem` says why. It stays attached.',
    STORED: 'It is of a kind that only people read.',
  },
);

const ProblemRef = describedEnum<Problem>('DocumentProblem', 'Why a document gave no figures.', {
  SCANNED: 'It is a picture, with no text.',
  LOCKED: 'It needs a password.',
  BROKEN: 'It is damaged or cut short.',
  AMBIGUOUS: 'It could be read in more than one way.',
  NO_FIGURES: 'Its text has nothing that was looked for.',
  OVER_LIMIT: 'It has too many pages or entries, or takes too much time or memory.',
});

/** Null for one that the caller may not see. */
export async function findDocument(
  id: string,
  { load, caller }: Context,
): Promise<Document | null> {
  const document = await load.dependent.find(documentsById, id);
  const application = await load.application.find(document?.applicationId);
  return document && application && isShownTo(caller, document) ? document : null;
}

/** An auditor learns that a document is there, and nothing of what it says. */
function keyFor({ applicationId }: Document, { load, caller }: Context) {
  return load.dataKey.find(may(caller, 'submit') ? applicationId : null);
}

async function identity(document: Document, context: Context) {
  const key = await keyFor(document, context);
  return key && identityOf(document, key);
}

async function findings(document: Document, context: Context) {
  const key = may(context.caller, 'review') ? await keyFor(document, context) : null;
  const outcome = key && outcomeOf(document, key);
  return outcome && 'figures' in outcome ? outcome : null;
}

async function failure(document: Document, { load }: Context) {
  const key = await load.dataKey.find(document.applicationId);
  const outcome = key && outcomeOf(document, key);
  return outcome && 'problem' in outcome ? outcome : null;
}

const REVIEWERS = 'Null but for REVIEWER, COMPLIANCE and ADMIN, and until it is read.';

export const DocumentRef = builder.objectRef<Document>('Document');
builder.node(DocumentRef, {
  description:
    'A file attached to an application, by `POST /api/applications/ID/documents?kind=KIND&name=NAME`. ' +
    'A partner sees only those that it attached.',
  id: { resolve: ({ id }) => id },
  loadWithoutCache: findDocument,
  fields: (t) => ({
    kind: t.exposeString('kind', {
      description: 'What it was attached as, such as `bank_statement`.',
    }),
    mediaType: t.exposeString('mediaType', { description: 'What its bytes show it to be.' }),
    sizeBytes: t.exposeInt('sizeBytes', { description: 'Its size.' }),
    fileName: t.string({
      nullable: true,
      description: 'Its name. Null for an auditor.',
      resolve: async (document, _, context) => (await identity(document, context))?.fileName,
    }),
    sha256: t.string({
      nullable: true,
      description: 'The hash of its bytes, in hex. Null for an auditor.',
      resolve: async (document, _, context) => (await identity(document, context))?.sha256,
    }),
    url: t.string({
      description: 'The path from which to GET its bytes. Each download is audited.',
      resolve: ({ id }) => `/api/documents/${encodeId('Document', id)}`,
    }),
    attachedAt: t.expose('attachedAt', { type: 'DateTime', description: 'When it was attached.' }),
    attachedBy: t.field({
      type: PrincipalRef,
      description: 'Who attached it.',
      resolve: ({ attachedBy }, _, { load }) => load.principal.get(attachedBy),
    }),
    status: t.expose('status', { type: StatusRef, description: 'How far it has been read.' }),
    problem: t.field({
      type: ProblemRef,
      nullable: true,
      description: 'Set when it is UNREADABLE.',
      resolve: async (document, _, context) => (await failure(document, context))?.problem,
    }),
    problemMessage: t.string({
      nullable: true,
      description:
        'The cause, for a person to read. It can quote the file, so it is null for an auditor.',
      resolve: async (document, _, context) =>
        may(context.caller, 'submit') ? (await failure(document, context))?.message : null,
    }),
    notes: t.stringList({
      nullable: true,
      description: `How its figures were checked, and what was left out. ${REVIEWERS}`,
      resolve: async (document, _, context) => (await findings(document, context))?.notes,
    }),
    entryCount: t.int({
      nullable: true,
      description: `How many entries a statement has. ${REVIEWERS}`,
      resolve: async (document, _, context) => (await findings(document, context))?.entryCount,
    }),
    figures: t.field({
      type: [FigureRef],
      nullable: true,
      description: `What was read from it. ${REVIEWERS}`,
      async resolve(document, _, context) {
        const { load, services, caller } = context;
        const key = await keyFor(document, context);
        if (!key || !may(caller, 'review') || document.status !== 'READ') return null;
        return figuresOf(
          services,
          document,
          await load.application.get(document.applicationId),
          key,
        );
      },
    }),
  }),
});
