import { Resolver } from 'node:dns/promises';
import { setMaxListeners } from 'node:events';
import { type Answer, post } from '../connectors/webhooks/post.ts';
import { signedHeaders } from '../connectors/webhooks/signature.ts';
import { Poller } from '../support/poller.ts';
import type { Delivery } from './deliveries.ts';
import { markGone } from './endpoints.ts';
import { claimDue, recordAttempt, releaseClaims, renewClaims } from './outbox.ts';
import type { Receiver } from './reader.ts';
import { openSecrets, signingSecrets } from './secrets.ts';
import type { WebhooksParts } from './service.ts';

/** There is no limit across endpoints, which those that hang could use up. */
export const ATTEMPTS_PER_ENDPOINT = 16;
const TIMEOUT_MS = 15_000;
const RENEW_MS = 1_000;
const STOP_GRACE_MS = 1_000;
const GONE = 410;

/** Makes the attempts that are due, and holds their leases meanwhile. */
export class Sender {
  readonly #parts: WebhooksParts;
  readonly #onRoom: () => void;
  readonly #resolver: Resolver | null;
  readonly #inHand = new Map<Delivery, Promise<void>>();
  readonly #stopping = new AbortController();
  readonly #heartbeat: Poller;

  /** `onRoom` is called whenever an attempt has ended. */
  constructor(parts: WebhooksParts, onRoom: () => void) {
    this.#parts = parts;
    this.#onRoom = onRoom;
    this.#resolver = parts.settings.WEBHOOK_ALLOW_PRIVATE
      ? null
      : new Resolver({ timeout: 2_000, tries: 2 });
    setMaxListeners(0, this.#stopping.signal);
    this.#heartbeat = new Poller({
      step: async () => {
        if (this.#inHand.size > 0) await renewClaims(parts.db, [...this.#inHand.keys()]);
        return false;
      },
      intervalMs: RENEW_MS,
      restMs: 0,
      onError: (err) => parts.log.error({ err }, 'Renewing the leases of webhooks failed'),
    });
  }

  /** Starts attempts, and does not wait for them. */
  async sendDue(receivers: Receiver[]): Promise<void> {
    const inHand = [...this.#inHand.keys()];
    const busy = Map.groupBy(inHand, ({ endpointId }) => endpointId);
    const room = new Map(
      receivers.map(({ endpoint: { id } }) => [
        id,
        ATTEMPTS_PER_ENDPOINT - (busy.get(id)?.length ?? 0),
      ]),
    );
    const ids = inHand.map(({ id }) => id);
    const claimed = await claimDue(this.#parts.db, room, ids);
    const byEndpoint = Map.groupBy(claimed, ({ endpointId }) => endpointId);
    for (const receiver of receivers) {
      for (const delivery of byEndpoint.get(receiver.endpoint.id) ?? []) {
        const attempt = this.#attempt(receiver, delivery)
          // Its lease runs out, and it is sent again.
          .catch((err) => this.#parts.log.error({ err }, 'Recording a webhook attempt failed'))
          .finally(() => {
            this.#inHand.delete(delivery);
            this.#onRoom();
          });
        this.#inHand.set(delivery, attempt);
      }
    }
  }

  async stop(): Promise<void> {
    const timer = setTimeout(() => this.#stopping.abort(), STOP_GRACE_MS);
    await Promise.all([...this.#inHand.values(), this.#heartbeat.stop()]);
    clearTimeout(timer);
    this.#resolver?.cancel();
  }

  async #attempt(receiver: Receiver, delivery: Delivery): Promise<void> {
    const { db } = this.#parts;
    const at = new Date();
    const { retryAfterSeconds, ...answer } = await this.#send(receiver, delivery, at);
    if (this.#stopping.signal.aborted && answer.httpStatus === null) {
      return releaseClaims(db, [delivery]);
    }
    const attempt = { at: at.toISOString(), durationMs: Date.now() - at.getTime(), ...answer };
    if (answer.httpStatus === GONE) await markGone(db, receiver.endpoint);
    await recordAttempt(db, delivery, attempt, retryAfterSeconds);
  }

  async #send({ endpoint, wrappedKey }: Receiver, delivery: Delivery, at: Date): Promise<Answer> {
    const key = this.#parts.vault.tryUnwrap(endpoint.id, wrappedKey);
    if (!key) return { httpStatus: null, failure: "The endpoint's secret cannot be decrypted." };
    const secrets = signingSecrets(openSecrets(key, endpoint.secrets), at);
    return post({
      url: new URL(endpoint.url),
      headers: signedHeaders(secrets, delivery.messageId, at, delivery.body),
      body: delivery.body,
      timeoutMs: TIMEOUT_MS,
      resolver: this.#resolver,
      signal: this.#stopping.signal,
    });
  }
}
