import { Action } from '../api/action.svelte.ts';
import { getSession } from '../api/session.svelte.ts';
import { Opened } from '../ui/opened.svelte.ts';
import { type Case, Claim, Release } from './operations.ts';

/** A case, with the id of its run. */
export type Claimable = Case & { id: string };

/** Claiming, releasing and reassigning. Each does nothing where the viewer may not do it. */
export class Claims {
  readonly action = new Action();
  readonly reassigning = new Opened<Claimable>();
  readonly #session = getSession();
  readonly onchange: () => void;

  constructor(onchange: () => void) {
    this.onchange = onchange;
  }

  isMine({ claimedBy }: Case): boolean {
    return claimedBy?.id === this.#session.viewer?.id;
  }

  mayReassign(it: Case): boolean {
    const isOpenToViewer = !it.claimedBy || this.isMine(it) || this.#session.may('COMPLY');
    return this.#session.may('REVIEW') && it.waitingFor !== 'INFORMATION' && isOpenToViewer;
  }

  /** Claiming one's own case again extends the claim. */
  async claim(it: Claimable | null | undefined): Promise<void> {
    if (!it || !this.mayReassign(it)) return;
    const { api } = this.#session;
    await this.action.run(
      async () => (await api.mutate(Claim, { runId: it.id })).caseClaim.userErrors,
    );
    this.onchange();
  }

  async release(it: Claimable | null | undefined): Promise<void> {
    if (!it || !this.mayReassign(it)) return;
    const { api } = this.#session;
    await this.action.run(
      async () => (await api.mutate(Release, { runId: it.id })).caseRelease.userErrors,
    );
    this.onchange();
  }

  reassign(it: Claimable | null | undefined): void {
    if (it && this.mayReassign(it)) this.reassigning.open(it);
  }
}
