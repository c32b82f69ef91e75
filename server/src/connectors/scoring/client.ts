import { setTimeout as sleep } from 'node:timers/promises';
import {
  bulkhead,
  ConsecutiveBreaker,
  circuitBreaker,
  handleWhenResult,
  isBrokenCircuitError,
} from 'cockatiel';
import type { Logger } from '../../support/logger.ts';
import { exchange, type Message, type Reply } from './exchange.ts';
import type { ServiceSettings } from './settings.ts';

/** With its turn in the line and every wait, a call must fit into what the engine gives a node. */
const CALL_BUDGET_MS = 100_000;
const FIRST_DELAY_MS = 500;
const MOST_DELAY_MS = 8_000;
/** One mistaken Retry-After must not take the service away for days. */
const MOST_QUIET_MS = 600_000;
const FAILED_CALLS_TO_BREAK = 5;

export type Outcome = Reply & { attempts: number };

const unsent = (problem: string): Outcome => ({ problem, isPassing: true, attempts: 0 });

/** This server's calls to one service. */
export class ServiceClient {
  readonly settings: ServiceSettings;
  readonly #line;
  /** It counts whole calls, so a short fault that retries get over never opens it. */
  readonly #breaker;
  /** Retry-After speaks for the service, so it holds back every call and not just one. */
  #quietUntil = 0;

  constructor(settings: ServiceSettings, log: Logger) {
    this.settings = settings;
    // The engine's slow lane bounds the line.
    this.#line = bulkhead(settings.CONCURRENCY, Number.POSITIVE_INFINITY);
    this.#breaker = circuitBreaker(
      handleWhenResult((outcome) => (outcome as Partial<{ isPassing: true }>).isPassing === true),
      {
        breaker: new ConsecutiveBreaker(FAILED_CALLS_TO_BREAK),
        halfOpenAfter: settings.COOLDOWN_SECONDS * 1000,
      },
    );
    this.#breaker.onBreak(() => log.error('A scoring service is down, so its cases are referred'));
    this.#breaker.onReset(() => log.info('A scoring service is back'));
  }

  /** It throws only when `signal` ends it. */
  call(message: Message, signal: AbortSignal): Promise<Outcome> {
    const deadline = performance.now() + CALL_BUDGET_MS;
    return this.#line.execute(async () => {
      // A line that is too long says nothing of the service, so the breaker does not hear of it.
      if (performance.now() + this.settings.TIMEOUT_SECONDS * 1000 > deadline) {
        return unsent('Too many calls were waiting for the service.');
      }
      try {
        return await this.#breaker.execute(() => this.#attempt(message, deadline, signal));
      } catch (error) {
        if (!isBrokenCircuitError(error)) throw error;
        return unsent('It was not called, because its latest calls all failed.');
      }
    }, signal);
  }

  async #attempt(message: Message, deadline: number, signal: AbortSignal): Promise<Outcome> {
    const { ATTEMPTS, TIMEOUT_SECONDS } = this.settings;
    const latestStart = deadline - TIMEOUT_SECONDS * 1000;
    let outcome = unsent('The service asked for a longer wait than a case can be given.');
    let notBefore = performance.now();
    while (outcome.attempts < ATTEMPTS && (await this.#wait(notBefore, latestStart, signal))) {
      const reply = await exchange(this.settings, message, TIMEOUT_SECONDS * 1000, signal);
      outcome = { ...reply, attempts: outcome.attempts + 1 };
      if ('text' in reply || !reply.isPassing) break;
      const now = performance.now();
      const askedMs = Math.min(reply.retryAfterMs ?? 0, MOST_QUIET_MS);
      this.#quietUntil = Math.max(this.#quietUntil, now + askedMs);
      const delayMs = Math.min(FIRST_DELAY_MS * 2 ** (outcome.attempts - 1), MOST_DELAY_MS);
      notBefore = now + (delayMs * (1 + Math.random())) / 2;
    }
    return outcome;
  }

  /** False, at once, if the wait would end too late. Another call can lengthen it meanwhile. */
  async #wait(notBefore: number, latest: number, signal: AbortSignal): Promise<boolean> {
    for (;;) {
      const until = Math.max(notBefore, this.#quietUntil);
      if (until > latest) return false;
      if (until <= performance.now()) return true;
      await sleep(Math.ceil(until - performance.now()), null, { signal });
    }
  }
}
