import type { Application } from '../../applications/fields.ts';
import { NO_SUCH_APPLICATION } from '../../applications/queries.ts';
import type { Result } from '../../support/errors.ts';
import { rowId } from '../../support/ids.ts';
import { builder } from '../builder.ts';
import { announced } from '../changes.ts';
import type { Context } from '../context.ts';
import { payloadFor } from './payload.ts';
import { ApplicationRef } from './refs.ts';

export const APPLICATION_ID = { required: true, description: "The application's id." } as const;

export function applicationPayload(mutation: string) {
  const payload = payloadFor<Application>(mutation);
  builder.objectField(payload, 'application', (t) =>
    t.expose('value', { type: ApplicationRef, nullable: true, description: 'Null if refused.' }),
  );
  return payload;
}

/** Acts on an application that the caller may see. */
export async function onApplication<Value>(
  context: Context,
  id: string,
  act: (application: Application) => Promise<Result<Value>>,
): Promise<Result<Value>> {
  const application = await context.load.application.find(rowId('Application', id));
  if (!application) return NO_SUCH_APPLICATION;
  return announced(context, act(application));
}
