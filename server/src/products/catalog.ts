import { anyOf, policyVersions, products, type Queryable } from '@lendgraph/db';
import { asc, desc, eq } from 'drizzle-orm';
import { type GraphShape, shapeOf } from '../engine/shape.ts';
import type { Run, Workflow } from '../engine/workflow.ts';
import { compilePolicy, type Policy } from '../policy/index.ts';
import { Batcher } from '../support/batcher.ts';
import { buildUnderwriting } from '../workflows/underwriting/index.ts';

export type Product = typeof products.$inferSelect;

export type PolicyVersion = typeof policyVersions.$inferSelect & {
  policy: Policy;
  workflow: Workflow;
  shape: GraphShape;
};

const MAX_CACHED_VERSIONS = 500;

/** Products and their policy versions. A version never changes, so each is compiled once. */
export class Catalog {
  readonly #db: Queryable;
  readonly #versions = new Map<string, Promise<PolicyVersion | null>>();
  /** Never cached: a newly published version applies at once, on every server. */
  readonly #byKey = new Batcher(async (keys: string[]) => {
    const rows = await this.#db.select().from(products).where(anyOf(products.key, keys));
    return keys.map((key) => rows.find((row) => row.key === key) ?? null);
  });

  constructor(db: Queryable) {
    this.#db = db;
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

  async version(id: string | null): Promise<PolicyVersion> {
    const version = id === null ? null : await this.findVersion(id);
    if (!version) throw new Error(`Policy version ${id} is not stored`);
    return version;
  }

  findVersion(id: string): Promise<PolicyVersion | null> {
    const cached = this.#versions.get(id);
    if (cached) return cached;
    if (this.#versions.size >= MAX_CACHED_VERSIONS) this.#versions.clear();
    const loading = this.#load(id);
    const forget = (): boolean => this.#versions.delete(id);
    this.#versions.set(id, loading);
    loading.then((version) => version ?? forget(), forget);
    return loading;
  }

  async workflowOf(run: Run): Promise<Workflow> {
    const { workflow } = await this.version(run.policyVersionId);
    if (workflow.revision !== run.revision) {
      throw new Error(`This server cannot build ${run.revision}, on which the run started`);
    }
    return workflow;
  }

  async #load(id: string): Promise<PolicyVersion | null> {
    const [row] = await this.#db.select().from(policyVersions).where(eq(policyVersions.id, id));
    if (!row) return null;
    const policy = compilePolicy(row.source);
    if (policy.hash !== row.hash) throw new Error(`Policy version ${id} does not match its hash`);
    const workflow = buildUnderwriting(policy);
    return { ...row, policy, workflow, shape: await shapeOf(workflow) };
  }
}
