import { existsSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { pathToFileURL } from 'node:url';
import { OperatorError } from '../../support/errors.ts';
import { moduleUrl } from '../../support/modules.ts';
import { type CheckedDefinition, checkDefinition } from './check.ts';

const PUBLIC_MODULE = moduleUrl('../../index', import.meta.url).href;
const SHARED = /^@langchain\/(langgraph|core)(\/|$)/;

/** A second copy of LangGraph would not see the engine's checkpointer, so modules get this one. */
function shareModules(): void {
  registerHooks({
    resolve(specifier, context, next) {
      if (specifier === 'lendgraph') return next(PUBLIC_MODULE, context);
      const parentURL = SHARED.test(specifier) ? import.meta.url : context.parentURL;
      return next(specifier, { ...context, parentURL });
    },
  });
}

/** The workflows of these modules, the highest version of each name first. */
export async function loadDefinitions(paths: string[]): Promise<CheckedDefinition[]> {
  if (paths.length > 0) shareModules();
  const definitions: CheckedDefinition[] = [];
  const faults: string[] = [];
  for (const path of paths) {
    const taken = new Set(definitions.map(({ name }) => name));
    const found = await readModule(path).catch((error: unknown) => [
      [`It cannot be loaded. ${error instanceof Error ? error.message : error}`],
    ]);
    const lines = found.flatMap((it) => {
      if (Array.isArray(it)) return it;
      definitions.push(it);
      return taken.has(it.name) ? `An earlier module has a workflow ${it.name} too.` : [];
    });
    if (lines.length > 0) faults.push([`WORKFLOWS: ${path} is refused.`, ...lines].join('\n  - '));
  }
  if (faults.length > 0) throw new OperatorError(faults.join('\n'));
  return definitions.sort((a, b) => b.version - a.version);
}

async function readModule(path: string): Promise<(CheckedDefinition | string[])[]> {
  if (!existsSync(path)) return [['There is no such file.']];
  const module: { default?: unknown } = await import(pathToFileURL(path).href);
  const exported: unknown[] = [module.default ?? []].flat();
  if (exported.length === 0) {
    return [['Its default export must be the result of `defineWorkflow`, or a list of them.']];
  }
  return exported.map((given, position) => {
    const checked = checkDefinition(given);
    if (!Array.isArray(checked) || exported.length === 1) return checked;
    return checked.map((fault) => `Workflow ${position + 1} of the list: ${fault}`);
  });
}
