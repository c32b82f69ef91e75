// What a team would otherwise build: the same nodes behind Yoga, on LangGraph's own Postgres
// checkpointer, with an application row and an audit insert in each node. It has no encryption, no
// key look-up and no sealing. GRAPH=trimmed lends it Lendgraph's trimming of LangGraph.
import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { END, START, StateGraph } from '@langchain/langgraph';
import { PostgresSaver } from '@langchain/langgraph-checkpoint-postgres';
import { connect, executePrepared } from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import { createSchema, createYoga } from 'graphql-yoga';
import { compileGraph } from '../src/workflows/underwriting/compile.ts';
import { type NodePlan, planGraph } from '../src/workflows/underwriting/plan.ts';
import { type State, UnderwritingState, type Update } from '../src/workflows/underwriting/state.ts';
import { checkedInputs, FINTECH, PORTS } from './support/fintech.ts';

const { DATABASE_URL = '', DURABILITY, GRAPH } = process.env;
const durability = DURABILITY === 'exit' ? 'exit' : 'sync';

const { db } = connect(DATABASE_URL);
const checkpointer = PostgresSaver.fromConnString(DATABASE_URL);
await checkpointer.setup();
await db.execute(sql`
  create table applications (
    id uuid primary key, fields jsonb not null, outcome text, reasons jsonb,
    created_at timestamptz not null default now());
  create table audit (
    id bigint generated always as identity primary key, application_id uuid not null,
    node text not null, changes jsonb not null, at timestamptz not null default now());
  create index on audit (application_id)`);

function audited(plan: NodePlan): NodePlan {
  return {
    ...plan,
    async run(state, config) {
      const changes = await plan.run(state, config);
      await executePrepared(
        db,
        sql`insert into audit (application_id, node, changes)
          values (${config.configurable?.application_id}, ${plan.name}, ${JSON.stringify(changes)})`,
      );
      return changes;
    },
  };
}

function compilePlainly(plans: NodePlan[]): ReturnType<typeof compileGraph> {
  const builder = new StateGraph<typeof UnderwritingState, State, Update, string>(
    UnderwritingState,
  );
  for (const { name, run } of plans) builder.addNode(name, run);
  builder.addEdge(START, plans[0]?.name ?? END);
  for (const { name, targets, route } of plans) {
    if (targets.length > 1) builder.addConditionalEdges(name, route, targets);
    else builder.addEdge(name, targets[0] ?? END);
  }
  return builder.compile({ checkpointer });
}

const plans = planGraph({ policy: FINTECH, ports: PORTS, isContest: false }).map(audited);
const graph = GRAPH === 'trimmed' ? compileGraph(plans, checkpointer) : compilePlainly(plans);

async function applicationSubmit(_: unknown, { input }: { input: { fields: unknown } }) {
  const fields = checkedInputs(input.fields);
  const id = randomUUID();
  await executePrepared(
    db,
    sql`insert into applications (id, fields) values (${id}, ${JSON.stringify(input.fields)})`,
  );
  const configurable = { thread_id: id, application_id: id };
  const { decision } = await graph.invoke({ fields }, { configurable, durability });
  await executePrepared(
    db,
    sql`update applications set outcome = ${decision?.outcome ?? null},
      reasons = ${JSON.stringify(decision?.reasons ?? [])} where id = ${id}`,
  );
  return { application: { id, decision } };
}

const schema = createSchema({
  typeDefs: `
    scalar JSON
    input ApplicationSubmitInput { product: String!, fields: JSON!, waitSeconds: Int }
    type Decision { outcome: String! }
    type Application { id: ID!, decision: Decision }
    type ApplicationSubmitPayload { application: Application }
    type Query { ready: Boolean }
    type Mutation { applicationSubmit(input: ApplicationSubmitInput!): ApplicationSubmitPayload! }`,
  resolvers: { Mutation: { applicationSubmit } },
});
const yoga = createYoga({ schema, logging: false });
const server = createServer(yoga).listen(0, '127.0.0.1', () => {
  console.log(`ready at http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
