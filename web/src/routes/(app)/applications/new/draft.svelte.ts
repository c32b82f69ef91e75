import { Action, type UserError } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import type { FieldDefinition } from '#lib/api/fragments.ts';
import { valueOfText } from '#lib/format/fields.ts';
import { type ProductForm, Submit } from './operations.ts';

/** `randomUUID` is missing on a page served without TLS. */
const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** An application being filled in. Numbers stay text all the way, so they reach the server exact. */
export class Draft {
  readonly values = $state<Record<string, string>>({});
  readonly action = new Action();
  reference = $state('');

  readonly #api = getApi();
  readonly #product: ProductForm;
  #sent = { body: '', key: '' };

  constructor(product: ProductForm) {
    this.#product = product;
  }

  set({ name }: FieldDefinition, value: string): void {
    this.values[name] = value;
    this.action.errors = this.action.errors.filter(({ field }) => field?.[1] !== name);
  }

  fillExample(): void {
    for (const field of this.#product.fields) this.set(field, String(field.example ?? ''));
  }

  errorAt({ name, label }: FieldDefinition): string | undefined {
    return this.action.errorAt(`fields.${name}`, label);
  }

  get referenceError(): string | undefined {
    const error = this.action.errors.find(({ field }) => field?.[0] === 'externalId');
    return error?.message.replace('externalId', 'The reference');
  }

  /** The errors that have no field on the form. */
  get otherErrors(): UserError[] {
    return this.action.errors.filter(
      ({ field }) =>
        field?.[0] !== 'externalId' &&
        !this.#product.fields.some(({ name }) => name === field?.[1]),
    );
  }

  submit(onAccepted: (runId: string) => Promise<void>): Promise<boolean> {
    return this.action.run(async () => {
      const body = {
        product: this.#product.key,
        fields: this.#fields(),
        externalId: this.reference.trim() || null,
      };
      // Sent again unchanged after a lost answer, it must not make a second application.
      const text = JSON.stringify(body);
      if (text !== this.#sent.body) this.#sent = { body: text, key: newKey() };
      const input = { ...body, idempotencyKey: this.#sent.key };
      const { application, userErrors } = (await this.#api.mutate(Submit, { input }))
        .applicationSubmit;
      if (application) await onAccepted(application.run.id);
      return userErrors;
    });
  }

  #fields(): Record<string, string | boolean> {
    const given = this.#product.fields.flatMap((field) => {
      const value = valueOfText(field, this.values[field.name]);
      return value === null ? [] : [[field.name, value] as const];
    });
    return Object.fromEntries(given);
  }
}
