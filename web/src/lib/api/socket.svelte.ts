import { type Client, CloseCode, createClient } from 'graphql-ws';

const PING_EVERY_MS = 5_000;
const ANSWER_WITHIN_MS = 5_000;
const FIRST_RETRY_MS = 400;
const LONGEST_RETRY_MS = 3_000;

/**
 * Keeps one socket open. graphql-ws can reconnect by itself, but it then repeats each subscription
 * with its first cursor. So each connection gets a new client, and `follow` subscribes again.
 */
export class Socket {
  /** Set while connected. */
  client = $state.raw<Client | null>(null);
  /** True from a lost connection or a failed attempt until the next connection. */
  isDown = $state(false);

  #attempt: Client | null = null;
  #failures = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #onRefused: () => void;

  constructor(onRefused: () => void) {
    this.#onRefused = onRefused;
  }

  open(): void {
    this.close();
    const ifCurrent = (act: () => void) => {
      if (this.#attempt === client) act();
    };
    const client = createClient({
      url: `${location.origin.replace(/^http/, 'ws')}/graphql`,
      lazy: false,
      retryAttempts: 0,
      keepAlive: PING_EVERY_MS,
      // `closed` follows every failure, and deals with it.
      onNonLazyError() {},
      on: {
        connected: () => ifCurrent(() => this.#connected(client)),
        ping: (received) => ifCurrent(() => received || this.#awaitAnswer()),
        pong: (received) => ifCurrent(() => received && clearTimeout(this.#timer)),
        closed: (event) =>
          ifCurrent(() => {
            if ((event as CloseEvent).code === CloseCode.Forbidden) this.#onRefused();
            this.reconnect();
          }),
      },
    });
    this.#attempt = client;
    this.#awaitAnswer();
  }

  /** Gives up the present connection, and makes another after a pause. */
  reconnect(): void {
    if (!this.#attempt) return;
    this.close();
    this.isDown = true;
    const delayMs = Math.min(FIRST_RETRY_MS * 2 ** this.#failures++, LONGEST_RETRY_MS);
    this.#timer = setTimeout(() => this.open(), delayMs * (0.75 + Math.random() / 2));
  }

  close(): void {
    clearTimeout(this.#timer);
    const attempt = this.#attempt;
    this.#attempt = null;
    this.client = null;
    // Disposing of a client that never connected rejects with the failure already dealt with.
    Promise.resolve(attempt?.dispose()).catch(() => {});
  }

  #connected(client: Client): void {
    clearTimeout(this.#timer);
    this.#failures = 0;
    this.client = client;
    this.isDown = false;
  }

  /** A link that goes silent never closes by itself. */
  #awaitAnswer(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.reconnect(), ANSWER_WITHIN_MS);
  }
}
