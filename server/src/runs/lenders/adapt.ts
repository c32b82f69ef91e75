import type { Queryable } from '@lendgraph/db';
import { type Caller, may } from '../../access/viewer.ts';
import { fieldsOfClass, storedFields, submitterFields } from '../../applications/fields.ts';
import { applicationsById } from '../../applications/queries.ts';
import type { Data } from '../../audit/events.ts';
import type { Answer } from '../../engine/commands.ts';
import { savedOf } from '../../engine/saved.ts';
import type { Vault } from '../../keys/vault.ts';
import { currencyOf } from '../../policy/index.ts';
import type { Catalog } from '../../products/catalog.ts';
import { accepted, type Result, refused, refusedAll } from '../../support/errors.ts';
import type { DescribedGraph } from '../outline.ts';
import type { AnswerRequest, StartableWorkflow, StartRequest } from '../startable.ts';
import { letBranchesFinish } from './branches.ts';
import type { CheckedDefinition } from './check.ts';
import type { ApplicationSummary } from './definition.ts';
import { actionsOf } from './questions.ts';
import { revisionOf } from './revision.ts';
import { faultsIn, type InputRules, inputRulesOf, schemaFrom } from './schemas.ts';

export interface LendersParts {
  db: Queryable;
  vault: Vault;
  catalog: Catalog;
}

/** A lender's definition, as `runStart` and `runResume` need it. */
export async function adapt(
  parts: LendersParts,
  definition: CheckedDefinition,
): Promise<StartableWorkflow> {
  const { description, startedBy, application } = definition;
  const rules = inputRulesOf(definition);
  return {
    ...(await describeGraph(definition)),
    description,
    startedBy,
    application,
    inputSchema: rules.jsonSchema,
    prepareStart: (request) => prepareStart(parts, definition, rules, request),
    prepareAnswer: (request) => prepareAnswer(parts, request),
  };
}

export async function describeGraph(definition: CheckedDefinition): Promise<DescribedGraph> {
  const { name, graph, labels, version } = definition;
  return {
    workflow: {
      name,
      revision: await revisionOf(definition),
      graph: letBranchesFinish(graph),
      pureNodes: new Set(definition.pure),
      publicState: new Set(definition.public),
      maxSteps: definition.maxSteps,
      describePause: (value, interrupt) => ({
        actions: actionsOf(interrupt),
        details: {},
        privateDetails: { value },
      }),
    },
    label: definition.label ?? inWords(name),
    version,
    describeNode: (node) => ({
      label: (Object.hasOwn(labels, node) && labels[node]) || inWords(node),
      kind: 'STEP',
    }),
  };
}

function inWords(name: string): string {
  const words = name.replace(/(?<=\p{Ll})\p{Lu}/gu, (it) => ` ${it.toLowerCase()}`);
  return words.replace(/[_-]+/g, ' ').replace(/^./u, (it) => it.toUpperCase());
}

async function prepareStart(
  parts: LendersParts,
  { name, application: need, start }: CheckedDefinition,
  { schema }: InputRules,
  { input, applicationId, caller }: StartRequest,
): Promise<Result<Data>> {
  if (need === 'REQUIRED' && !applicationId) {
    return refused('REQUIRED', 'applicationId', `${name} runs on an application.`);
  }
  if (need === 'NONE' && applicationId) {
    return refused('INVALID', 'applicationId', `${name} does not run on an application.`);
  }
  const { data, error } = await schema.safeParseAsync(input ?? {}, { reportInput: true });
  if (error) return refusedAll(faultsIn('input', error));
  const application = start && applicationId ? await summarise(parts, applicationId, caller) : null;
  return accepted({ ...(start ? await start({ input: data, application }) : (data as Data)) });
}

/** A partner's run gets the fields as the partner sent them, so it cannot show a correction. */
async function summarise(
  { db, vault, catalog }: LendersParts,
  id: string,
  caller: Caller,
): Promise<ApplicationSummary | null> {
  const [application] = await applicationsById(db, [id]);
  if (!application) return null;
  const [key = null] = await vault.loadDataKeys(db, [id]);
  const { policy } = await catalog.version(application.policyVersionId);
  const all = (may(caller, 'inspect') ? storedFields : submitterFields)(application, key);
  return {
    product: policy.product,
    currency: currencyOf(policy, all),
    fields: fieldsOfClass(policy, all, ['decision']),
    outcome: application.outcome,
  };
}

async function prepareAnswer(
  { db, vault }: LendersParts,
  { run, action, comment, value }: AnswerRequest,
): Promise<Result<Answer>> {
  const isMissing = value === undefined || value === null;
  if (isMissing && (action === 'EDIT' || action === 'SUPPLY_INFORMATION')) {
    return refused('REQUIRED', 'value', `${action} needs a value.`);
  }
  if (action !== 'SUPPLY_INFORMATION') return accepted({ action, comment, value });
  const [key] = await vault.loadDataKeys(db, [run.dataKeyId]);
  const jsonSchema = key && (await savedOf(run, key)).interrupt?.response_schema;
  if (!jsonSchema) return refused('CONFLICT', null, "The run's key is damaged. Cancel the run.");
  const { error } = schemaFrom(jsonSchema).safeParse(value, { reportInput: true });
  if (error) return refusedAll(faultsIn('value', error));
  return accepted({ action, comment, value, isValueAlone: true });
}
