import type { AnyVariables, TypedDocumentNode } from '@urql/core';
import { untrack } from 'svelte';
import { getApi, messageOf } from './api.ts';

const LEAST_REST_MS = 1_000;
/** A query that is slow to answer is repeated less often, so that open pages cannot swamp a server. */
const REST_PER_MS_TAKEN = 4;

export interface Loadable<Data> {
  readonly data: Data | undefined;
  readonly error: string | null;
  refresh(): void;
}

/** A query that runs again when its variables change. Make it while a component starts. */
export class Query<Data, Variables extends AnyVariables> implements Loadable<Data> {
  /** The last answer. It stays while the next one loads. */
  data = $state.raw<Data>();
  /** True while `data` answers earlier variables. */
  isStale = $state(false);

  #error = $state<string | null>(null);
  #ask: (() => Promise<Data>) | null = null;
  #isAsking = false;
  #isDue = false;
  #restUntil = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #after: Loadable<unknown> | undefined;

  /** With `after`, it waits for that query's answer, and so never sees an older state than it. */
  constructor(
    document: TypedDocumentNode<Data, Variables>,
    variables: () => NoInfer<Variables>,
    after?: Loadable<unknown>,
  ) {
    const api = getApi();
    this.#after = after;
    const isReady = $derived(!after || after.data !== undefined);
    const key = $derived(isReady ? JSON.stringify(variables()) : null);
    $effect(() => {
      if (key === null) return;
      untrack(() => {
        const given = variables();
        this.#ask = () => api.query(document, given);
        this.isStale = this.data !== undefined;
        this.refresh();
      });
      return () => {
        this.#ask = null;
        clearTimeout(this.#timer);
      };
    });
    $effect(() => {
      if (api.socket.client) untrack(() => this.#error && this.refresh());
    });
  }

  get error(): string | null {
    return this.#after?.error ?? this.#error;
  }

  /** Asks again now, or as soon as the request under way has been answered. */
  refresh(): void {
    if (this.#after?.error) this.#after.refresh();
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#isDue = true;
    if (!this.#isAsking) void this.#askWhileDue();
  }

  /** Asks again, but at most once a second however often it is called. */
  refreshSoon(): void {
    const waitMs = this.#isAsking ? LEAST_REST_MS : this.#restUntil - performance.now();
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      if (this.#isAsking || performance.now() < this.#restUntil) this.refreshSoon();
      else this.refresh();
    }, waitMs);
  }

  async #askWhileDue(): Promise<void> {
    this.#isAsking = true;
    while (this.#isDue && this.#ask) {
      this.#isDue = false;
      const ask = this.#ask;
      const startedAt = performance.now();
      try {
        const data = await ask();
        if (ask === this.#ask) this.#settle(data, null);
      } catch (error) {
        if (ask === this.#ask) this.#settle(this.isStale ? undefined : this.data, messageOf(error));
      }
      const now = performance.now();
      this.#restUntil = now + Math.max(LEAST_REST_MS, (now - startedAt) * REST_PER_MS_TAKEN);
    }
    this.#isAsking = false;
  }

  #settle(data: Data | undefined, error: string | null): void {
    this.data = data;
    this.#error = error;
    this.isStale = false;
  }
}
