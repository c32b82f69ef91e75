import type { Caller } from '../access/viewer.ts';
import { type Application, storedFields } from '../applications/fields.ts';
import type { Run } from '../engine/workflow.ts';
import type { DataKey } from '../keys/data-key.ts';
import { answerPause, type DeskParts } from '../reviews/answer.ts';
import { type Result, refused } from '../support/errors.ts';
import { type Proposal, proposalsFor } from './proposals.ts';
import { describePlace, type Figure } from './read/reading.ts';
import { type Document, identityOf, outcomeOf } from './store.ts';

export interface ProposedFigure extends Figure {
  /** Its position among the document's figures, from 1. */
  number: number;
  proposals: Proposal[];
}

/** A document's figures, each against the application's fields as they are now. */
export async function figuresOf(
  { catalog }: Pick<DeskParts, 'catalog'>,
  document: Document,
  application: Application,
  key: DataKey,
): Promise<ProposedFigure[]> {
  const outcome = outcomeOf(document, key);
  if (!outcome || 'problem' in outcome) return [];
  const { policy } = await catalog.version(application.policyVersionId);
  const declaration = {
    policy,
    fields: storedFields(application, key),
    currency: application.currency,
  };
  return outcome.figures.map((figure, at) => ({
    ...figure,
    number: at + 1,
    proposals: proposalsFor(figure, declaration),
  }));
}

export interface Acceptance {
  figure: number;
  field: string;
  pauseId: string;
  comment?: string | null;
}

/** A correction like any other, whose value and evidence come from the document. */
export async function acceptProposal(
  parts: DeskParts,
  subject: { document: Document; application: Application; run: Run; key: DataKey },
  { figure: number, field, pauseId, comment }: Acceptance,
  caller: Caller,
): Promise<Result<Run>> {
  const { document, application, run, key } = subject;
  const figure = (await figuresOf(parts, document, application, key))[number - 1];
  if (!figure) return refused('NOT_FOUND', 'figure', 'The document has no figure of this number.');
  const proposal = figure.proposals.find((it) => it.field.name === field);
  if (!proposal) return refused('NOT_FOUND', 'field', 'The figure has no proposal for this field.');
  if (proposal.obstacle) return refused('NOT_ALLOWED', null, proposal.obstacle);
  const { fileName, sha256 } = identityOf(document, key);
  const source = `${figure.label} in ${fileName}, ${describePlace(figure.from, figure.to)}`;
  return answerPause(
    parts,
    run,
    {
      pauseId,
      action: 'CORRECT',
      fields: { [field]: proposal.value },
      comment: comment?.trim() || `Accepted the document's figure for ${proposal.field.label}.`,
      evidence: `${source}. ${proposal.working} SHA-256 ${sha256}`,
    },
    caller,
  );
}
