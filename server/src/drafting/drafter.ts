import { createHash } from 'node:crypto';
import type { Queryable } from '@lendgraph/db';
import { principalsById } from '../access/principals.ts';
import type { Applicants } from '../applications/applicants.ts';
import { applicationsById } from '../applications/queries.ts';
import { briefOf } from '../assistant/case/brief.ts';
import type { Prompt } from '../assistant/consult.ts';
import { scrubberFor } from '../assistant/scrub.ts';
import type { Assistant } from '../assistant/service.ts';
import type { ModelCall } from '../connectors/model/client.ts';
import type { Vault } from '../keys/vault.ts';
import type { DraftKind } from '../policy/index.ts';
import type { Catalog } from '../products/catalog.ts';
import type { Draft, DraftingPort, Guidance, Subject } from '../workflows/drafting/index.ts';
import { type DraftingCase, loadCase } from './case.ts';
import { breachesOf } from './house-rules.ts';
import { letterTemplate } from './letter.ts';
import { memoTemplate } from './memo.ts';
import { longDate, mergeIn, type Particulars } from './placeholders.ts';
import { draftPrompt } from './prompt.ts';
import { type Template, textOf } from './template.ts';

export interface DraftingParts {
  db: Queryable;
  vault: Vault;
  catalog: Catalog;
  applicants: Applicants;
  assistant: Assistant;
}

function templateOf(
  kind: DraftKind,
  facts: DraftingCase,
  scrub?: (text: string) => string,
): Template {
  return (kind === 'memo' ? memoTemplate : letterTemplate)(facts, briefOf(facts, scrub));
}

function composed(kind: DraftKind, facts: DraftingCase): Draft {
  const text = textOf(templateOf(kind, facts), facts.policy.assistant.houseRules[kind].sections);
  const basis = createHash('sha256').update(text).digest('base64url');
  return { text, basis, origin: { author: 'rules' } };
}

/** Writes, checks and completes memos and letters for the drafting graph. */
export class Drafter implements DraftingPort {
  readonly callsModel: boolean;
  readonly #parts: DraftingParts;

  constructor(parts: DraftingParts) {
    this.#parts = parts;
    this.callsModel = parts.assistant.callsModel;
  }

  async compose(subject: Subject): Promise<Draft> {
    return composed(subject.kind, await this.#caseOf(subject));
  }

  async write(subject: Subject, guidance: Guidance, call: ModelCall): Promise<Draft> {
    const facts = await this.#caseOf(subject);
    const { text, basis } = composed(subject.kind, facts);
    const prompt = () => this.#prompt(subject, facts, guidance);
    const written = await this.#parts.assistant.write({ facts, prompt, compose: () => text }, call);
    return { ...written, basis };
  }

  async inspect(subject: Subject, text: string): ReturnType<DraftingPort['inspect']> {
    const facts = await this.#caseOf(subject);
    const reachesModel = this.callsModel && !this.#parts.assistant.withholds(facts);
    return {
      breaches: breachesOf(text, subject.kind, facts, templateOf(subject.kind, facts)),
      regenerations: reachesModel ? facts.policy.assistant.regenerations : 0,
    };
  }

  async merge(subject: Subject, text: string, approverId: string): Promise<string> {
    const { db, vault } = this.#parts;
    const { record, request } = await this.#caseOf(subject);
    const [key = null] = await vault.loadDataKeys(db, [subject.applicationId]);
    const [approver] = await principalsById(db, [approverId]);
    const { name, address, reference } = await this.identityOf(subject);
    return mergeIn(text, {
      name: name || (subject.kind === 'letter' ? 'Applicant' : 'not given'),
      address,
      reference: reference || 'none',
      request: (request && record.privatePart(request, key).message) ?? '',
      approver: approver?.name ?? '',
      date: longDate(new Date()),
    });
  }

  /** Each is empty where the application lacks it. */
  async identityOf({
    applicationId,
  }: Subject): Promise<Pick<Particulars, 'name' | 'address' | 'reference'>> {
    const fields = await this.#parts.applicants.fieldsOf(applicationId);
    const [application] = await applicationsById(this.#parts.db, [applicationId]);
    return {
      name: String(fields.fullName ?? ''),
      address: String(fields.address ?? ''),
      reference: application?.externalId ?? String(fields.applicantId ?? ''),
    };
  }

  async #prompt(
    { applicationId, kind }: Subject,
    facts: DraftingCase,
    guidance: Guidance,
  ): Promise<Prompt> {
    const { db, vault, applicants } = this.#parts;
    const { policy, inputs, record } = facts;
    const [key = null] = await vault.loadDataKeys(db, [applicationId]);
    // A reviewer may well use a name that has since been corrected.
    const earlier = record.fieldVersions.map(
      ({ event }) => record.privatePart(event, key).fields ?? {},
    );
    const scrub = scrubberFor(policy, inputs, [
      await applicants.fieldsOf(applicationId),
      ...earlier,
    ]);
    const feedback = guidance.feedback.map((text) => scrub(text).replace(/\s+/g, ' '));
    const rules = policy.assistant.houseRules[kind];
    return draftPrompt(kind, rules, templateOf(kind, facts, scrub), { ...guidance, feedback });
  }

  async #caseOf({ applicationId }: Subject): Promise<DraftingCase> {
    const facts = await loadCase(this.#parts, applicationId);
    if (!facts) throw new Error('The application has not been assessed');
    return facts;
  }
}
