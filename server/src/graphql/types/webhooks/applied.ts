import { announced } from '../../changes.ts';
import type { Context } from '../../context.ts';

/** Announces a change to an endpoint or a delivery, and has the sender look at it at once. */
export async function applied<Value>(context: Context, change: Promise<Value>): Promise<Value> {
  const result = await announced(context, change);
  context.services.webhooks.wake();
  return result;
}
