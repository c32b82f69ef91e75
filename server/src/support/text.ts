import type { UserError } from './errors.ts';

export const MAX_NAME_LENGTH = 255;
export const MAX_COMMENT_LENGTH = 10_000;

/** Why Postgres could not store this text as it is, as the end of a sentence. Null if it can. */
export function textFault(text: string): string | null {
  if (text.includes('\0')) return 'must not contain a NUL character';
  if (!text.isWellFormed()) return 'must not contain a lone surrogate';
  return null;
}

/** Checks a caller's text for what Postgres cannot store, and for its length. */
export function checkText(
  field: string,
  text: string | null | undefined,
  { maxLength = MAX_NAME_LENGTH, required = false } = {},
): UserError[] {
  const fault = (code: UserError['code'], message: string): UserError[] => [
    { code, field: [field], message: `${field} ${message}.` },
  ];
  if (text === null || text === undefined) return required ? fault('REQUIRED', 'is required') : [];
  if (required && text.trim() === '') return fault('REQUIRED', 'is required');
  if (text.length > maxLength) return fault('INVALID', `is longer than ${maxLength} characters`);
  const unstorable = textFault(text);
  return unstorable ? fault('INVALID', unstorable) : [];
}

export function checkComment(comment: string | null | undefined, required = false): UserError[] {
  return checkText('comment', comment, { maxLength: MAX_COMMENT_LENGTH, required });
}

/** Whether a stored text could equal this one. Postgres refuses even to compare the others. */
export function isStorable(text: string): boolean {
  return textFault(text) === null;
}
