import { anyOf, policyVersions, products, type Queryable } from '@lendgraph/db';
import { asc, desc, eq, sql } from 'drizzle-orm';
import { type GraphShape, shapeOf } from '../engine/shape.ts';
import type { Run, Workflow } from '../engine/workflow.ts';
import { compilePolicy, type Policy } from '../policy/index.ts';
import { Batcher } from '../support/batcher.ts';
import {
  buildUnderwriting,
  isUnderwriting,
  NO_PORTS,
  type Ports,
  type UnderwritingName,
} from '../workflows/underwriting/index.ts';

export type Product = typeof products.$inferSelect;

export type PolicyVersion = typeof policyVersions.$inferSelect & {
  policy: Policy;
  graphs: Record<UnderwritingName, BuiltGraph>;
};

export interface BuiltGraph {
  policy: Policy;
  workflow: Workflow;
  shape: GraphShape;
}

const MAX_CACHED_VERSIONS = 500;

/** Products and their policy versions. A version never changes, so each is compiled once. */
export class Catalog {
  readonly #db: Queryable;
  readonly #ports: Ports;
  readonly #versions = new Map<string, Promise<PolicyVersion | null>>();
  readonly #selectByKey;
  /** Never cached: a newly published version applies at once, on every server. */
  readonly #byKey = new Batcher(async (keys: string[]) => {
    const rows = await this.#selectByKey.execute({ keys });
    return keys.map((key) => rows.find((row) => row.key === key) ?? null);
  });

  constructor(db: Queryable, ports: Ports = NO_PORTS) {
    this.#db = db;
    this.#ports = ports;
    this.#selectByKey = db
      .select()
      .from(products)
      .where(sql`${products.key} = any(${sql.placeholder('keys')})`)
      .prepare('products_by_key');
  }

  products(): Promise<Product[]> {
    return this.#db.select().from(products).orderBy(asc(products.key));
  }

  productsById(ids: readonly string[]): Promise<Product[]> {
    return this.#db.select().from(products).where(anyOf(products.id, ids));
  }

  productByKey(key: string): Promise<Product | null> {
    return this.#byKey.add(key);
  }

  liveVersion(product: Product): Promise<PolicyVersion> {
    return this.version(product.liveVersionId);
  }

  /** Newest first. */
  async versionsOf(productIds: readonly string[]): Promise<PolicyVersion[]> {
    const rows = await this.#db
      .select({ id: policyVersions.id })
      .from(policyVersions)
      .where(anyOf(policyVersions.productId, productIds))
      .orderBy(desc(policyVersions.number));
    return Promise.all(rows.map(({ id }) => this.version(id)));
  }

  /** Inside a transaction, give it: waiting there for a second connection can empty the pool. */
  async version(id: string | null, db: Queryable = this.#db): Promise<PolicyVersion> {
    const version = id === null ? null : await this.findVersion(id, db);
    if (!version) throw new Error(`Policy version ${id} is not stored`);
    return version;
  }

  findVersion(id: string, db: Queryable = this.#db): Promise<PolicyVersion | null> {
    const cached = this.#versions.get(id);
    if (cached) return cached;
    if (this.#versions.size >= MAX_CACHED_VERSIONS) this.#versions.clear();
    const loading = this.#load(id, db);
    const forget = (): boolean => this.#versions.delete(id);
    this.#versions.set(id, loading);
    loading.then((version) => version ?? forget(), forget);
    return loading;
  }

  async graphOf(run: Run): Promise<BuiltGraph> {
    if (!isUnderwriting(run.workflow)) throw new Error(`There is no workflow ${run.workflow}`);
    return (await this.version(run.policyVersionId)).graphs[run.workflow];
  }

  async workflowOf(run: Run): Promise<Workflow> {
    const { workflow } = await this.graphOf(run);
    if (workflow.revision !== run.revision) {
      throw new Error(`This server cannot build ${run.revision}, on which the run started`);
    }
    return workflow;
  }

  async #load(id: string, db: Queryable): Promise<PolicyVersion | null> {
    const [row] = await db.select().from(policyVersions).where(eq(policyVersions.id, id));
    if (!row) return null;
    const policy = compilePolicy(row.source);
    if (policy.hash !== row.hash) throw new Error(`Policy version ${id} does not match its hash`);
    const underwriting = await buildGraph(policy, 'underwriting', this.#ports);
    return {
      ...row,
      policy,
      graphs: { underwriting, contest: await buildGraph(policy, 'contest', this.#ports) },
    };
  }
}

export async function buildGraph(
  policy: Policy,
  name: UnderwritingName,
  ports: Ports = NO_PORTS,
): Promise<BuiltGraph> {
  const workflow = buildUnderwriting(policy, name, ports);
  return { policy, workflow, shape: await shapeOf(workflow) };
}
