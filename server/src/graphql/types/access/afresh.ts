import { clearLoaders, type Loaders } from '../../loaders.ts';

/** Waits for a change, so that its payload and the request's next mutation read what it left. */
export function afresh<Value>(load: Loaders, change: Promise<Value>): Promise<Value> {
  return change.finally(() => clearLoaders(load));
}
