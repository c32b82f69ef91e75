import { messageOf } from './api.ts';

export interface UserError {
  code?: string;
  field?: string[] | null;
  message: string;
}

/** Something that a person sets off: it runs once at a time, and keeps why it was refused. */
export class Action {
  isBusy = $state(false);
  errors = $state.raw<UserError[]>([]);

  /** The error at one part of the input. The server names it by its key, and a form by its label. */
  errorAt(path: string, label: string): string | undefined {
    const error = this.errors.find(({ field }) => field?.join('.') === path);
    return error?.message.replace(new RegExp(`^${error.field?.at(-1)}\\b`), () => label);
  }

  /** The errors that lie at none of these parts. */
  errorsBesides(paths: string[]): UserError[] {
    return this.errors.filter(({ field }) => !paths.includes(field?.join('.') ?? ''));
  }

  /** `work` returns the API's `userErrors`, if any. The result says whether it succeeded. */
  async run(work: () => Promise<UserError[]> | Promise<void>): Promise<boolean> {
    if (this.isBusy) return false;
    this.isBusy = true;
    this.errors = [];
    try {
      this.errors = (await work()) ?? [];
    } catch (error) {
      this.errors = [{ message: messageOf(error) }];
    }
    this.isBusy = false;
    return this.errors.length === 0;
  }
}
