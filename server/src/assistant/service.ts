import type { Applicants } from '../applications/applicants.ts';
import { type ModelCall, ModelClient } from '../connectors/model/client.ts';
import type { ModelSettings } from '../connectors/model/settings.ts';
import type { Logger } from '../support/logger.ts';
import type { Authorship, Withheld } from '../workflows/authorship.ts';
import type { CaseToSummarise, SummaryPort } from '../workflows/underwriting/index.ts';
import { briefOf } from './case/brief.ts';
import { composeSummary } from './case/compose.ts';
import type { CaseFacts } from './case/facts.ts';
import { withheldFor } from './case/withholding.ts';
import { consult, type Prompt, rest } from './consult.ts';
import { Pace } from './pace.ts';
import { scrubberFor } from './scrub.ts';
import { summaryPrompt } from './summary-prompt.ts';

export interface AssistantParts {
  applicants: Applicants;
  log: Logger;
  settings: ModelSettings;
}

export interface Written {
  text: string;
  origin: Authorship;
}

export interface Commission {
  facts: CaseFacts;
  /** Called only for a case that may go to the model. */
  prompt(): Promise<Prompt>;
  /** The text where the model gives none. */
  compose(): string;
}

/** The only way to the model, and the writer of case summaries. */
export class Assistant implements SummaryPort {
  readonly callsModel: boolean;
  readonly #parts: AssistantParts;
  readonly #model: ModelClient | null;
  readonly #pace = new Pace();
  readonly #stopping = new AbortController();

  constructor(parts: AssistantParts) {
    this.#parts = parts;
    this.#model = ModelClient.from(parts.settings);
    this.callsModel = this.#model !== null;
  }

  /** Why this case is kept from the model. Null if it is not, or there is no model. */
  withholds(facts: CaseFacts): Withheld | null {
    return this.#model && withheldFor(facts, this.#model.region);
  }

  async write({ facts, prompt, compose }: Commission, call: ModelCall): Promise<Written> {
    const model = this.#model;
    const withheld = this.withholds(facts) ?? undefined;
    if (!model || withheld) return { text: compose(), origin: { author: 'rules', withheld } };
    const { text, modelUse } = await consult({ model, log: this.#parts.log }, await prompt(), {
      ...call,
      signal: this.#orStopping(call.signal),
    });
    return { text: text ?? compose(), origin: { author: text ? 'model' : 'rules', modelUse } };
  }

  async summarise(facts: CaseToSummarise, call: ModelCall): Promise<Written> {
    const startedMs = performance.now();
    const prompt = async (): Promise<Prompt> => {
      const stored = await this.#parts.applicants.fieldsOf(facts.applicationId);
      return summaryPrompt(facts, scrubberFor(facts.policy, facts.inputs, [stored]));
    };
    const compose = (): string => composeSummary(facts, briefOf(facts));
    const written = await this.write({ facts, prompt, compose }, call);
    const { modelUse, withheld } = written.origin;
    if (modelUse) this.#pace.record(performance.now() - startedMs);
    // Outside its regions every case of a product is quick, so none stands out.
    if (withheld && withheld !== 'region') {
      await rest(this.#pace.draw(), this.#orStopping(call.signal));
    }
    return written;
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
  }

  #orStopping(signal: AbortSignal | undefined): AbortSignal {
    return AbortSignal.any([this.#stopping.signal, ...(signal ? [signal] : [])]);
  }
}
