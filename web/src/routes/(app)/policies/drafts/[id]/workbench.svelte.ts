import { untrack } from 'svelte';
import { Action, type UserError } from '#lib/api/action.svelte.ts';
import { getApi, messageOf } from '#lib/api/api.ts';
import { Query } from '#lib/api/query.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import type { Fault } from '#lib/editor/faults.ts';
import {
  CheckText,
  type Draft,
  type ParameterChange,
  type PolicyCheck,
  SaveDraft,
  WithParameter,
} from './operations.ts';

const CHECK_AFTER_MS = 350;

/** The editor has one kind of line end, and opening a text must not count as changing it. */
const textOf = ({ source }: Draft) => source.replace(/\r\n?/g, '\n');

/** A draft as it is being worked on: the stored one, the typed text, and what a check made of it. */
export class Workbench {
  /** The latest that the server has. */
  draft: Draft;
  text: string;
  /** Set when someone else's text has replaced the one on the page. */
  wasReplaced = $state(false);
  readonly saving = new Action();
  readonly mayEdit = getSession().may('EDIT_POLICY');
  readonly checking;

  /** The stored draft that `text` began as. */
  #base: Draft;
  #checkedText: string;
  #sound = $state.raw<PolicyCheck>();
  #formChanges: Promise<unknown> = Promise.resolve();
  #isFormRefused = false;
  readonly #api = getApi();
  readonly #reload: () => void;

  constructor(loaded: () => Draft, reload: () => void) {
    const first = untrack(loaded);
    this.#reload = reload;
    this.draft = $state.raw(first);
    this.#base = $state.raw(first);
    this.text = $state(textOf(first));
    this.#checkedText = $state(textOf(first));
    this.checking = new Query(CheckText, () => ({
      source: this.#checkedText,
      product: first.productKey,
    }));
    $effect(() => {
      const draft = loaded();
      untrack(() => this.#receive(draft));
    });
    $effect(() => {
      const { text } = this;
      const timer = setTimeout(() => {
        this.#checkedText = text;
      }, CHECK_AFTER_MS);
      return () => clearTimeout(timer);
    });
    $effect(() => {
      if (this.checking.data?.policyCheck.graph) this.#sound = this.checking.data.policyCheck;
    });
  }

  get isEditable(): boolean {
    return this.mayEdit && this.draft.status === 'OPEN';
  }

  get isDirty(): boolean {
    return this.text !== textOf(this.#base);
  }

  /** Someone else has saved since the typed text began. */
  get isInConflict(): boolean {
    return this.draft.hash !== this.#base.hash && !this.saving.isBusy;
  }

  /** The last check, which is of an earlier text unless `isChecked`. */
  get check(): PolicyCheck | undefined {
    return this.checking.data?.policyCheck;
  }

  get isChecked(): boolean {
    return !!this.check && this.text === this.#checkedText && !this.checking.isStale;
  }

  /** The last check without a fault, so that the graph and forms stay while a line is half typed. */
  get sound(): PolicyCheck | undefined {
    return this.#sound;
  }

  /** Faults and failing examples. Null until the text has been checked. */
  get problems(): Fault[] | null {
    if (!this.check || !this.isChecked) return null;
    const failures = this.check.examples
      .filter(({ passed }) => !passed)
      .map(({ line, problem }) => ({ line, column: 1, message: `This example fails. ${problem}` }));
    return [...this.check.faults, ...failures];
  }

  /** Gives why it was refused. Changes go in turn, since each rewrites the text of the one before. */
  setParameter(change: ParameterChange): Promise<string | undefined> {
    const done = this.#formChanges.then(async () => {
      const refusal = await this.#rewrite(change).catch(messageOf);
      this.#isFormRefused = refusal !== undefined;
      return refusal;
    });
    this.#formChanges = done;
    return done;
  }

  async save(): Promise<void> {
    // Pressing Save ends a threshold's edit, which is then still on its way into the text.
    this.#isFormRefused = false;
    await this.#formChanges;
    if (!this.isEditable || !this.isDirty || this.#isFormRefused) return;
    await this.saving.run(async () => {
      const { id, hash } = this.#base;
      const { result } = await this.#api.mutate(SaveDraft, { id, hash, source: this.text });
      if (result.draft) this.#base = result.draft;
      this.wasReplaced = false;
      return this.settle(result);
    });
  }

  /** Takes in a mutation's result. A refusal may mean that the page is behind. */
  settle({ draft, userErrors }: { draft: Draft | null; userErrors: UserError[] }): UserError[] {
    if (draft) this.#receive(draft);
    else this.#reload();
    return userErrors;
  }

  saveOverTheirs(): Promise<void> {
    this.#base = this.draft;
    return this.save();
  }

  /** Gives up the typed text for the stored one. */
  revert(): void {
    this.#base = this.draft;
    this.#replaceText(textOf(this.draft));
    this.saving.errors = [];
  }

  async #rewrite(change: ParameterChange): Promise<string | undefined> {
    const source = this.text;
    const result = (await this.#api.query(WithParameter, { source, change })).policyWithParameters;
    if (result.source === null) return result.userErrors.map(({ message }) => message).join(' ');
    if (this.text !== source) return 'The text changed meanwhile. Enter the value again.';
    this.#replaceText(result.source);
  }

  #replaceText(text: string): void {
    this.text = text;
    this.#checkedText = text;
  }

  #receive(draft: Draft): void {
    // A read can be overtaken by a mutation's answer.
    if (draft.updatedAt < this.draft.updatedAt) return;
    this.draft = draft;
    if (draft.hash === this.#base.hash) return;
    if (textOf(draft) === this.text) this.#base = draft;
    else if (!this.isDirty) {
      this.revert();
      this.wasReplaced = true;
    }
  }
}
