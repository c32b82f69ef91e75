import type { ServiceSettings } from './settings.ts';

const MAX_REPLY_BYTES = 1_000_000;

export interface Message {
  body: string;
  idempotencyKey: string;
  correlationId: string;
}

export interface Problem {
  /** It goes into the audit log in clear, so it never quotes the service. */
  problem: string;
  /** Whether the fault is the service's state, so that the same request may yet succeed. */
  isPassing: boolean;
  retryAfterMs?: number;
}

export type Reply = { text: string } | Problem;

/** One POST. It throws only when `signal` ends it. */
export async function exchange(
  service: ServiceSettings,
  { body, idempotencyKey, correlationId }: Message,
  timeoutMs: number,
  signal: AbortSignal,
): Promise<Reply> {
  const timeout = AbortSignal.timeout(Math.ceil(timeoutMs));
  try {
    const response = await fetch(service.URL, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        accept: 'application/json',
        'idempotency-key': idempotencyKey,
        'x-request-id': correlationId,
        ...credentialsOf(service),
      },
      body,
      // A redirect would take the applicant's data to a place that nobody configured.
      redirect: 'manual',
      signal: AbortSignal.any([signal, timeout]),
    });
    if (response.ok) return await readBody(response);
    await response.body?.cancel();
    return problemOf(response);
  } catch (error) {
    signal.throwIfAborted();
    return {
      problem: timeout.aborted ? 'No answer came in time.' : lostBy(error),
      isPassing: true,
    };
  }
}

function credentialsOf({ SECRET, SECRET_HEADER }: ServiceSettings): Record<string, string> {
  if (!SECRET) return {};
  return SECRET_HEADER ? { [SECRET_HEADER]: SECRET } : { authorization: `Bearer ${SECRET}` };
}

async function readBody({ body }: Response): Promise<Reply> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of body ?? []) {
    bytes += chunk.length;
    if (bytes > MAX_REPLY_BYTES) return { problem: 'The reply is over 1 MB.', isPassing: false };
    chunks.push(chunk);
  }
  return { text: new TextDecoder().decode(Buffer.concat(chunks)) };
}

function problemOf({ status, headers }: Response): Problem {
  const redirect = status < 400 ? ' Redirects are not followed.' : '';
  // 409 is what a service says while it still works on this idempotency key.
  const isPassing = status >= 500 || [408, 409, 429].includes(status);
  return {
    problem: `The service answered ${status}.${redirect}`,
    isPassing,
    retryAfterMs: isPassing ? waitIn(headers.get('retry-after') ?? '') : undefined,
  };
}

/** The header holds seconds, or a date. */
function waitIn(header: string): number | undefined {
  const ms = /^\d+(\.\d+)?$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return ms > 0 ? ms : undefined;
}

function lostBy(error: unknown): string {
  const { code } = (error as { cause?: NodeJS.ErrnoException }).cause ?? {};
  return `The connection failed${code ? ` (${code})` : ''}.`;
}
