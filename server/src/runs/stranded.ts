import { type Queryable, runs, workflowRevisions } from '@lendgraph/db';
import { and, count, eq, ne, notInArray, sql } from 'drizzle-orm';
import type { Outline } from './outline.ts';

const RUNS_NAMED = 20;

/** The open runs of one revision that is not registered. */
export interface Stranded {
  workflow: string;
  revision: string;
  total: number;
  /** The oldest few. */
  runIds: string[];
  problem: string;
}

type Registered = { workflow: { name: string }; outline: Outline };

/** Of each name, `registered` has the current revision first. */
export async function findStranded(db: Queryable, registered: Registered[]): Promise<Stranded[]> {
  const known = registered.map(({ outline }) => outline.revision);
  const rows = await db
    .select({
      workflow: workflowRevisions.workflow,
      revision: workflowRevisions.revision,
      outline: workflowRevisions.outline,
      total: count(),
      runIds: sql<
        string[]
      >`(array_agg(${runs.id}::text order by ${runs.createdAt}))[1:${sql.raw(String(RUNS_NAMED))}]`,
    })
    .from(runs)
    .innerJoin(workflowRevisions, eq(workflowRevisions.revision, runs.revision))
    .where(
      and(
        sql`${runs.status} <> 'COMPLETED'`,
        ne(runs.status, 'CANCELLED'),
        notInArray(runs.revision, known),
      ),
    )
    .groupBy(workflowRevisions.revision)
    .orderBy(workflowRevisions.revision);
  return rows.map(({ outline, ...row }) => {
    const current = registered.find(({ workflow }) => workflow.name === row.workflow)?.outline;
    return { ...row, problem: explain(row, { ...outline, revision: row.revision }, current) };
  });
}

function explain(
  { workflow, total }: Pick<Stranded, 'workflow' | 'total'>,
  old: Outline,
  current: Outline | undefined,
): string {
  const [runsAre, them] = total === 1 ? ['run of', 'it'] : ['runs of', 'them'];
  const opening = `${total} open ${runsAre} ${workflow} started on ${old.revision}, which is not registered.`;
  if (!current) {
    return `${opening} No module in WORKFLOWS has a workflow of this name. Name its module there again, or cancel ${them}.`;
  }
  return (
    `${opening} Since then, in ${current.revision}: ${differences(old, current).join('; ')}. ` +
    `To finish ${them}, export the old definition, unchanged, in a list beside the new one, and ` +
    `give the new one the higher version. Or cancel ${them}.`
  );
}

function differences(old: Outline, current: Outline): string[] {
  const compare = (what: string, read: (outline: Outline) => string[]): string[] => {
    const [before, after] = [new Set(read(old)), new Set(read(current))];
    return [
      ...[...after.difference(before)].map((it) => `the ${what} ${it} was added`),
      ...[...before.difference(after)].map((it) => `the ${what} ${it} was removed`),
    ];
  };
  const found = [
    ...(old.version === current.version
      ? []
      : [`the version went from ${old.version} to ${current.version}`]),
    ...compare('node', ({ nodes }) => nodes.map(({ name }) => name)),
    ...compare('edge', ({ edges }) =>
      edges.map((it) => `${it.from} -> ${it.to}${it.conditional ? ' (conditional)' : ''}`),
    ),
    ...compare('state key', ({ state }) => state),
  ];
  return found.length > 0 ? found : ['a join, a deferred node or the use of a reducer changed'];
}

/** For a log or a terminal, with each run by the id that the API and the console know it by. */
export function describeStranded({ problem, runIds, total }: Stranded): string {
  const more = total > runIds.length ? ` and ${total - runIds.length} more` : '';
  return `${problem} Runs: ${runIds.map((id) => `run_${id}`).join(', ')}${more}.`;
}
