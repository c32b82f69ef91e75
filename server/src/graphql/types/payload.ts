import type { Result, UserError } from '../../support/errors.ts';
import { builder } from '../builder.ts';
import { describedEnum } from './enums.ts';

const UserErrorCode = describedEnum<UserError['code']>('UserErrorCode', 'Why input was refused.', {
  REQUIRED: 'A value that is needed is missing.',
  INVALID: 'A value has the wrong type or form, or is out of range.',
  UNKNOWN_FIELD: 'The product declares no field of this name.',
  NOT_FOUND: 'There is no such object, or none that the caller may see.',
  CONFLICT: 'The request contradicts an earlier one, or the object has moved on.',
  NOT_ALLOWED: 'The state of the case does not allow this.',
});

const UserErrorRef = builder.objectRef<UserError>('UserError').implement({
  description:
    'A refusal that the caller can act on. A missing key or role is a GraphQL error instead.',
  fields: (t) => ({
    code: t.expose('code', { type: UserErrorCode, description: 'The kind of refusal.' }),
    field: t.exposeStringList('field', {
      nullable: true,
      description: 'The path to the fault within `input`, such as `["fields", "incomeMonthly"]`.',
    }),
    message: t.exposeString('message', { description: 'The cause, for a person to read.' }),
  }),
});

/** A mutation's result type, with `userErrors`. The caller adds the fields for the value. */
export function payloadFor<Value>(mutation: string) {
  const name = `${mutation.charAt(0).toUpperCase()}${mutation.slice(1)}Payload`;
  return builder.objectRef<Result<Value>>(name).implement({
    description: `The result of \`${mutation}\`.`,
    fields: (t) => ({
      userErrors: t.field({
        type: [UserErrorRef],
        description: 'Every fault found. If there is one, nothing was changed.',
        resolve: ({ userErrors }) => userErrors,
      }),
    }),
  });
}
