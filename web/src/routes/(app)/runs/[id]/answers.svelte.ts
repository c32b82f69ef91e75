import { Action, type UserError } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import type { ResumeAction, VariablesOf } from '#lib/api/graphql.ts';
import type { Loadable } from '#lib/api/query.svelte.ts';
import { type Claimable, Claims } from '#lib/desk/claims.svelte.ts';
import { spellOutReasons } from '#lib/format/words.ts';
import { Resume, type Run } from './operations.ts';

export type Answer = VariablesOf<typeof Resume>['input'];
export type Pause = NonNullable<Run['pause']>;

/** What the viewer can do with a run's pause, shared by the forms that answer it. */
export class Answers {
  /** An approval or a decline. The dialogs have actions of their own. */
  readonly decision = new Action();
  readonly claims: Claims;

  #answeredPauseId = $state<string>();
  readonly #api = getApi();
  readonly #query: Loadable<{ run: Run | null }>;

  constructor(query: Loadable<{ run: Run | null }>) {
    this.#query = query;
    this.claims = new Claims(() => query.refresh());
  }

  /** Null from the moment that it is answered here, before the run is read again. */
  get pause(): Pause | null {
    const pause = this.#query.data?.run?.pause ?? null;
    return pause?.id === this.#answeredPauseId ? null : pause;
  }

  get case(): Claimable | null {
    const run = this.#query.data?.run;
    return run?.case && this.pause ? { ...run.case, id: run.id } : null;
  }

  get actions(): ResumeAction[] {
    return this.pause?.actions ?? [];
  }

  async send(answer: Answer): Promise<UserError[]> {
    const run = this.#query.data?.run;
    if (!run) return [{ message: 'The run is no longer there.' }];
    const input = { ...answer, waitSeconds: 0 };
    const { userErrors } = (await this.#api.mutate(Resume, { id: run.id, input })).runResume;
    if (userErrors.length === 0) this.#answeredPauseId = answer.pauseId;
    this.#query.refresh();
    const reasons = run.policyVersion?.reasons ?? [];
    return userErrors.map((it) => ({ ...it, message: spellOutReasons(it.message, reasons) }));
  }
}

/** What every dialog that answers a pause is given. */
export interface AnswerProps {
  answer(rest: Partial<Answer>): Promise<UserError[]>;
  onclose(): void;
}
