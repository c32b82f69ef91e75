import type { IncomingMessage } from 'node:http';
import { CloseCode, type Server } from 'graphql-ws';
import type { WebSocket } from 'ws';
import type { Logger } from '../support/logger.ts';

export interface SocketExtra {
  socket: WebSocket;
  request: IncomingMessage;
}

/**
 * Joins a socket to the graphql-ws protocol. The library's own adapter prints a stack to the console
 * whenever a client goes away in the middle of a message.
 */
export function attach(
  protocol: Server<SocketExtra>,
  extra: SocketExtra,
  log: Logger,
  stallMs: number,
): void {
  const { socket } = extra;
  // A ping waits behind all that was sent before it, so a client that stops reading never answers.
  let hasAnswered = true;
  const pings = setInterval(() => {
    if (!hasAnswered) return socket.terminate();
    hasAnswered = false;
    socket.ping();
  }, stallMs);
  socket.on('pong', () => {
    hasAnswered = true;
  });
  socket.on('error', (err) => log.debug({ err }, 'A socket broke'));

  function fail(err: unknown): void {
    log.error({ err }, 'An operation on a socket failed');
    socket.close(CloseCode.InternalServerError, 'Internal server error');
  }
  const onClosed = protocol.opened(
    {
      protocol: socket.protocol,
      // Waiting for the write is the back-pressure. If it fails, the socket closes by itself.
      send: (data) => new Promise((resolve) => socket.send(data, () => resolve())),
      close: (code, reason) => socket.close(code, reason),
      onMessage: (handle) => socket.on('message', (data) => handle(String(data)).catch(fail)),
    },
    extra,
  );
  socket.once('close', (code, reason) => {
    clearInterval(pings);
    onClosed(code, String(reason)).catch(fail);
  });
}
