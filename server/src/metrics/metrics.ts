import type { Queryable } from '@lendgraph/db';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { decisionIn } from '../applications/outcomes.ts';
import { sealerLag } from '../audit/lag.ts';
import type { RunChange } from '../engine/change.ts';
import { queueFigures } from '../engine/jobs.ts';

const NODE_SECONDS = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.05, 0.25, 1, 5, 30, 120];

/** What this server has open at the moment of a scrape. */
export interface OpenNow {
  sockets: number;
  subscriptions: number;
}

/** Counters are this server's own. The queue and the sealer are the deployment's. */
export class Metrics {
  readonly #db: Queryable;
  readonly #registry = new Registry();
  readonly #decisions = new Counter({
    ...this.#named('decisions_total', 'Decisions that this server committed.'),
    labelNames: ['outcome', 'by'],
  });
  readonly #nodeSeconds = new Histogram({
    ...this.#named('node_duration_seconds', 'How long nodes took on this server.'),
    labelNames: ['workflow', 'node'],
    buckets: NODE_SECONDS,
  });
  readonly #queueDepth = this.#gauge('queue_depth', 'Jobs that wait or are in hand.', 'lane');
  readonly #queueAge = this.#gauge('queue_age_seconds', "The oldest due job's age.", 'lane');
  readonly #unsealed = this.#gauge('sealer_lag_events', 'Committed events with no log index yet.');
  readonly #unsealedAge = this.#gauge('sealer_lag_seconds', "The oldest unsealed event's age.");
  readonly #sockets = this.#gauge('open_sockets', 'WebSockets open on this server.');
  readonly #subscriptions = this.#gauge('open_subscriptions', 'On sockets and event streams.');
  #hasProcessMetrics = false;

  constructor(db: Queryable) {
    this.#db = db;
  }

  get contentType(): string {
    return this.#registry.contentType;
  }

  /** Call once these changes have committed. */
  count(changes: RunChange[]): void {
    for (const change of changes) {
      const { workflow } = change.run;
      for (const { node, durationMs } of change.finished) {
        this.#nodeSeconds.observe({ workflow, node }, durationMs / 1000);
      }
      const decision = decisionIn(change);
      if (!decision) continue;
      const by = decision.decidedBy.length > 0 ? 'person' : 'policy';
      this.#decisions.inc({ outcome: decision.outcome, by });
    }
  }

  async text({ sockets, subscriptions }: OpenNow): Promise<string> {
    // They cost a timer and an observer, which a server that nobody scrapes can do without.
    if (!this.#hasProcessMetrics) collectDefaultMetrics({ register: this.#registry });
    this.#hasProcessMetrics = true;
    const [lanes, lag] = await Promise.all([queueFigures(this.#db), sealerLag(this.#db)]);
    for (const { lane, depth, ageSeconds } of lanes) {
      this.#queueDepth.set({ lane }, depth);
      this.#queueAge.set({ lane }, ageSeconds);
    }
    this.#unsealed.set(lag.events);
    this.#unsealedAge.set(lag.seconds);
    this.#sockets.set(sockets);
    this.#subscriptions.set(subscriptions);
    return this.#registry.metrics();
  }

  #named(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: `lendgraph_${name}`, help, registers: [this.#registry] };
  }

  #gauge(name: string, help: string, ...labelNames: string[]): Gauge {
    return new Gauge({ ...this.#named(name, help), labelNames });
  }
}
