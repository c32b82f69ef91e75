import { createContext } from 'svelte';
import { goto } from '$app/navigation';
import { Action } from '../api/action.svelte.ts';
import { getApi } from '../api/api.ts';
import type { VariablesOf } from '../api/graphql.ts';
import { ClaimNext, Release } from './operations.ts';

const MOST_SKIPPED = 100;

/** What "next case" carries from page to page while a reviewer works through the queue. */
export class Sitting {
  /** Those of the queue as it was last seen. */
  filters: Omit<VariablesOf<typeof ClaimNext>, 'skip'> = {};
  skipped: string[] = [];
  /** The run that "next case" last claimed. */
  dealt: string | null = null;
}

export const [getSitting, setSitting] = createContext<Sitting>();

export class NextCase {
  readonly action = new Action();
  isExhausted = $state(false);
  readonly #api = getApi();
  readonly #sitting = getSitting();

  /** `leaving` is an undecided case. It is passed over from now on, and its dealt claim ends. */
  open(leaving?: { id: string; isMine: boolean }): Promise<boolean> {
    const sitting = this.#sitting;
    return this.action.run(async () => {
      this.isExhausted = false;
      if (leaving) sitting.skipped = [...sitting.skipped, leaving.id].slice(-MOST_SKIPPED);
      const variables = { ...sitting.filters, skip: sitting.skipped };
      const { case: next, userErrors } = (await this.#api.mutate(ClaimNext, variables))
        .caseClaimNext;
      if (!next) {
        this.isExhausted = userErrors.length === 0;
        return userErrors;
      }
      if (leaving?.isMine && leaving.id === sitting.dealt) {
        // If this fails, the claim lapses by itself.
        await this.#api.mutate(Release, { runId: leaving.id }).catch(() => {});
      }
      sitting.dealt = next.run.id;
      await goto(`/runs/${next.run.id}`);
      return [];
    });
  }
}
