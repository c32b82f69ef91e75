import type { Queryable } from '@lendgraph/db';
import { OperatorError } from '../../support/errors.ts';
import type { Client } from '../client.ts';
import { readApplicationId } from './application-id.ts';
import { requireLog } from './connect.ts';
import { asJson } from './output.ts';
import { section } from './report.ts';

const MAX_LISTED = 100;
const REPLAY = 'id replay { assessedAt differences { path logged replayed } }';

interface Replayed {
  id: string;
  /** Null if the application's events cannot be had. */
  replay:
    | { assessedAt: string; differences: { path: string; logged: unknown; replayed: unknown }[] }[]
    | null;
}

type Wanted = ReturnType<typeof readApplicationId> | null;

export async function runReplay({ id, json }: { id?: string; json?: boolean }): Promise<void> {
  const wanted = id === undefined ? null : readApplicationId(id);
  await using cleanup = new AsyncDisposableStack();
  const { db, client } = await requireLog(cleanup);
  const totals = { applications: 0, assessments: 0, mismatchCount: 0 };
  const mismatches: { applicationId: string; message: string }[] = [];
  const mismatch = (applicationId: string, text: string): void => {
    totals.mismatchCount += 1;
    if (mismatches.length === MAX_LISTED) return;
    mismatches.push({ applicationId, message: `${applicationId}: ${text}` });
  };
  const results = db ? fromDatabase(db, wanted) : fromServer(client as Client, wanted);
  for await (const { id, replay } of results) {
    totals.applications += 1;
    totals.assessments += replay?.length ?? 0;
    if (!replay) mismatch(id, 'its events are missing or unreadable.');
    for (const {
      assessedAt,
      differences: [first],
    } of replay ?? []) {
      if (!first) continue;
      const [was, is] = [first.logged, first.replayed].map((it) => JSON.stringify(it ?? null));
      mismatch(id, `at ${assessedAt}, ${first.path} was ${was}, and replays as ${is}.`);
    }
  }
  if (wanted && totals.applications === 0) {
    throw new OperatorError(`There is no application ${wanted.id}.`);
  }
  const ok = totals.mismatchCount === 0;
  const lines = [
    `${ok ? 'OK' : 'FAILED'}: replayed ${totals.assessments} assessments of ` +
      `${totals.applications} applications, with ${totals.mismatchCount} mismatches.`,
    ...section(
      'Mismatches',
      mismatches.map(({ message }) => message),
    ),
    ...section('Not checked', ['That the events are the signed ones: lendgraph audit verify']),
  ];
  process.stdout.write(json ? asJson({ ok, ...totals, mismatches }) : `${lines.join('\n')}\n`);
  if (!ok) process.exitCode = 1;
}

async function* fromDatabase(db: Queryable, wanted: Wanted): AsyncGenerator<Replayed> {
  const { replayHistory } = await import('../../evidence/replay.ts');
  const { storedApplications } = await import('../../evidence/stored-applications.ts');
  for await (const page of storedApplications(db, wanted?.uuid)) {
    for (const { row, record, version } of page) {
      const replays = record && replayHistory(record, version?.policy ?? null);
      const replay = replays?.map(({ past, differences }) => ({
        assessedAt: past.event.at,
        differences: differences.map((it) => ({ ...it, logged: it.expected, replayed: it.found })),
      }));
      yield { id: `app_${row.id}`, replay: replay ?? null };
    }
  }
}

async function* fromServer(client: Client, wanted: Wanted): AsyncGenerator<Replayed> {
  // For a partner `replay` is null, which would read as damage. This names the cause instead.
  await client.request('{ auditLogStatus { size } }');
  if (wanted) {
    const query = `query ($id: ID!) { application(id: $id) { ${REPLAY} } }`;
    const { application } = await client.request<{ application: Replayed | null }>(query, {
      id: wanted.id,
    });
    if (application) yield application;
    return;
  }
  const query = `query ($after: String) { applications(first: 100, after: $after) {
    nodes { ${REPLAY} } pageInfo { hasNextPage endCursor }
  } }`;
  type Page = { nodes: Replayed[]; pageInfo: { hasNextPage: boolean; endCursor: string | null } };
  let page: Page | undefined;
  do {
    const after = page?.pageInfo.endCursor;
    page = (await client.request<{ applications: Page }>(query, { after })).applications;
    yield* page.nodes;
  } while (page.pageInfo.hasNextPage);
}
