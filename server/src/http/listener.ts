import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDatabaseAway } from '@lendgraph/db';
import { DATABASE_AWAY } from '../support/database-watch.ts';
import { OperatorError } from '../support/errors.ts';
import type { Logger } from '../support/logger.ts';
import { pathOf, sendError, sendText } from './messages.ts';

export interface Routes {
  request(request: IncomingMessage, response: ServerResponse): Promise<void>;
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
}

const DRAIN_TIMEOUT_MS = 10_000;
const DRAIN_LOOK_MS = 20;
/** Longer than the minute for which common proxies keep a connection, so they close it first. */
const KEEP_ALIVE_MS = 65_000;

/**
 * Holds the port from the first moment, so that a clash shows before anything else has started.
 * Requests that come early wait for `serve`.
 */
export class Listener {
  readonly #server: Server;
  readonly #log: Logger;
  readonly #routes = Promise.withResolvers<Routes | null>();
  readonly #open = new Set<ServerResponse>();
  #isReady = false;

  private constructor(log: Logger) {
    this.#log = log;
    this.#server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
      this.#answer(request, response).catch((err: unknown) => this.#fail(response, err));
    });
    this.#server.on('upgrade', async (request, socket, head) => {
      socket.on('error', () => socket.destroy());
      const routes = await this.#routes.promise;
      if (routes && this.#isReady) routes.upgrade(request, socket, head);
      else socket.destroy();
    });
  }

  static async bind(host: string, port: number, log: Logger): Promise<Listener> {
    const listener = new Listener(log);
    await once(listener.#server.listen(port, host), 'listening').catch((error) => {
      throw new OperatorError(explain(error, host, port));
    });
    return listener;
  }

  /** An address that reaches this server from the same machine. */
  get url(): string {
    const { address, family, port } = this.#server.address() as AddressInfo;
    if (address === '0.0.0.0' || address === '::') return `http://localhost:${port}`;
    return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
  }

  serve(routes: Routes): void {
    this.#isReady = true;
    this.#routes.resolve(routes);
  }

  /** Lets open requests finish. Event streams are cut, so that their clients reconnect. */
  async close(): Promise<void> {
    this.#isReady = false;
    this.#routes.resolve(null);
    this.#server.close();
    const deadline = Date.now() + DRAIN_TIMEOUT_MS;
    while (Date.now() < deadline && !this.#open.values().every(isStream))
      await sleep(DRAIN_LOOK_MS);
    this.#server.closeAllConnections();
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = pathOf(request);
    if (path === '/healthz') return sendText(response, 200, 'ok');
    if (path === '/readyz' && !this.#isReady) return sendText(response, 503, 'not ready');
    this.#open.add(response);
    response.once('close', () => this.#open.delete(response));
    const routes = await this.#routes.promise;
    if (routes && this.#isReady) return routes.request(request, response);
    response.setHeader('connection', 'close');
    sendError(response, 503, 'UNAVAILABLE', 'The server is stopping. Retry in a moment.');
  }

  #fail(response: ServerResponse, err: unknown): void {
    const isAway = isDatabaseAway(err);
    if (!isAway) this.#log.error({ err }, 'A request failed');
    if (response.headersSent) response.destroy();
    else if (isAway) sendError(response, 503, 'UNAVAILABLE', DATABASE_AWAY);
    else sendError(response, 500, 'INTERNAL_SERVER_ERROR', 'Unexpected error.');
  }
}

function isStream(response: ServerResponse): boolean {
  return String(response.getHeader('content-type')).match(/event-stream|multipart/) !== null;
}

function explain(error: NodeJS.ErrnoException, host: string, port: number): string {
  if (error.code === 'EADDRINUSE') {
    return `Port ${port} is already in use. Stop the program that has it, or set PORT to another.`;
  }
  if (error.code === 'EACCES') return `This user may not open port ${port}. Set PORT to another.`;
  return `Cannot listen on ${host}:${port} (${error.code}). HOST must be an address of this machine.`;
}
