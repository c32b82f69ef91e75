import type { Applicants } from '../applications/applicants.ts';
import { ServiceClient } from '../connectors/scoring/client.ts';
import { variableOf } from '../connectors/scoring/settings.ts';
import { allowsRegion, type Policy } from '../policy/index.ts';
import type { Settings } from '../settings.ts';
import type { Logger } from '../support/logger.ts';
import type { CallPort, CallRecord, CallRequest } from '../workflows/underwriting/index.ts';
import { type Answered, readReply, requestBody, unanswered } from './messages.ts';

export interface ScoringParts {
  applicants: Applicants;
  settings: Settings;
  log: Logger;
}

/** Calls the outside services that policies name. */
export class Scoring implements CallPort {
  readonly #parts: ScoringParts;
  readonly #clients = new Map<string, ServiceClient>();
  readonly #stopping = new AbortController();

  constructor(parts: ScoringParts) {
    this.#parts = parts;
    for (const [service, settings] of parts.settings.SCORING) {
      this.#clients.set(service, new ServiceClient(settings, parts.log.child({ service })));
    }
  }

  /** Why this server would not make the policy's calls, and so would refer its cases. */
  obstaclesTo(policy: Policy): string[] {
    const services = new Set(policy.stages.flatMap(({ call }) => call?.service ?? []));
    const found = [...services].map((service) => this.#clientFor(policy, service));
    return found.filter((it) => typeof it === 'string');
  }

  async call(request: CallRequest): Promise<CallRecord> {
    const { call, correlationId } = request;
    const { service } = call;
    const startedAt = performance.now();
    const result = await this.#ask(request);
    const { problem } = result;
    if (problem) this.#parts.log.warn({ service, correlationId, problem }, 'A call got no answer');
    return { service, ...result, latencyMs: Math.round(performance.now() - startedAt) };
  }

  /** A call that is cut short records nothing, so it is made again under the same key. */
  async stop(): Promise<void> {
    this.#stopping.abort();
  }

  async #ask(request: CallRequest): Promise<Answered & { attempts: number }> {
    const { policy, call, applicationId, idempotencyKey, correlationId, signal } = request;
    const client = this.#clientFor(policy, call.service);
    if (typeof client === 'string') return { ...unanswered(client), attempts: 0 };
    const body = requestBody(policy, call, await this.#parts.applicants.fieldsOf(applicationId));
    const outcome = await client.call(
      { body, idempotencyKey, correlationId },
      AbortSignal.any([this.#stopping.signal, ...(signal ? [signal] : [])]),
    );
    const answered =
      'text' in outcome ? readReply(call.answers, outcome.text) : unanswered(outcome.problem);
    return { ...answered, attempts: outcome.attempts };
  }

  /** The client, or why this policy cannot have it. */
  #clientFor(policy: Policy, service: string): ServiceClient | string {
    const client = this.#clients.get(service);
    if (!client) {
      return `The service ${service} is not configured: ${variableOf(service, 'URL')} is not set.`;
    }
    const { REGION: region } = client.settings;
    if (allowsRegion(policy, region)) return client;
    const where = region ? `is in ${region}` : `has no ${variableOf(service, 'REGION')}`;
    const allowed = policy.regions?.join(', ') || 'none';
    return `The service ${service} ${where}, and the regions of the product are: ${allowed}.`;
  }
}
