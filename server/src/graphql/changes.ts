import type { Context } from './context.ts';
import { clearLoaders } from './loaders.ts';

/** After a change: has its events sealed at once, and what follows in the request read afresh. */
export async function announced<Value>(
  { services, load }: Context,
  change: Promise<Value>,
): Promise<Value> {
  const result = await change;
  services.auditLog.appended();
  clearLoaders(load);
  return result;
}
