import { OperatorError } from '../../support/errors.ts';
import { decodeId, rowId } from '../../support/ids.ts';

/** Takes an id as the API gives it, or the bare UUID that events hold. */
export function readApplicationId(text: string): { id: string; uuid: string } {
  const id = text.startsWith('app_') ? text : `app_${text}`;
  if (decodeId(id).typename === 'Application') return { id, uuid: rowId('Application', id) };
  throw new OperatorError(`${text} is not an application's id, which is app_ and a UUID.`);
}
