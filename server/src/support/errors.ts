/** Something the operator can mend. The CLI prints its message and no stack. */
export class OperatorError extends Error {}

export class UploadTooLarge extends OperatorError {
  constructor(maxBytes: number) {
    super(`The file is over the limit of ${maxBytes / 1e6} MB.`);
  }
}

export const USER_ERROR_CODES = [
  'REQUIRED',
  'INVALID',
  'UNKNOWN_FIELD',
  'NOT_FOUND',
  'CONFLICT',
  'NOT_ALLOWED',
] as const;

/** A refusal that the caller can act on. `field` is a path within the request's input. */
export interface UserError {
  code: (typeof USER_ERROR_CODES)[number];
  field: string[] | null;
  message: string;
}

export type Result<Value> =
  { value: Value; userErrors: [] } | { value: null; userErrors: UserError[] };

export function accepted<Value>(value: Value): Result<Value> {
  return { value, userErrors: [] };
}

export function refusedAll(userErrors: UserError[]): Result<never> {
  return { value: null, userErrors };
}

export function refused(
  code: UserError['code'],
  field: string | null,
  message: string,
): Result<never> {
  return refusedAll([{ code, field: field === null ? null : [field], message }]);
}
