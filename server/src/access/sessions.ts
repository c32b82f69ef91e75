import type { IncomingHttpHeaders } from 'node:http';
import { isAPIError } from 'better-auth/api';
import { appendEvent } from '../audit/append.ts';
import { type Auth, type AuthParts, createAuth } from './auth-library.ts';
import { principalsById } from './principals.ts';
import { type Throttled, throttle } from './throttle.ts';
import { causeOf, type Viewer } from './viewer.ts';

export interface PasswordAttempt {
  email: string;
  password: string;
  address: string;
  correlationId: string;
}

/** `Set-Cookie` values. */
type Cookies = string[];

/** People's sign-ins to the console. */
export class Sessions {
  readonly #parts: AuthParts;
  readonly #auth: Auth;

  constructor(parts: AuthParts) {
    this.#parts = parts;
    this.#auth = createAuth(parts);
  }

  signIn(attempt: PasswordAttempt): Promise<Throttled<Cookies>> {
    const email = attempt.email.trim().toLowerCase();
    return throttle(this.#parts, { email, address: attempt.address }, async () => {
      const body = { email, password: attempt.password };
      const signedIn = await this.#auth.api
        .signInEmail({ body, returnHeaders: true })
        .catch(nullIfRefused);
      if (!signedIn) return null;
      const cookies = signedIn.headers.getSetCookie();
      const cookie = cookies.map((text) => text.split(';', 1)[0]).join('; ');
      await this.#record('session.started', { cookie }, attempt.correlationId);
      return cookies;
    });
  }

  async signOut(headers: IncomingHttpHeaders, correlationId: string): Promise<Cookies> {
    await this.#record('session.ended', headers, correlationId);
    const out = await this.#auth.api.signOut({ headers: cookieOf(headers), returnHeaders: true });
    return out.headers.getSetCookie();
  }

  async authenticate(headers: IncomingHttpHeaders): Promise<Viewer | null> {
    const found = await this.#auth.api.getSession({ headers: cookieOf(headers) });
    if (!found) return null;
    const [principal] = await principalsById(this.#parts.db, [found.user.id]);
    if (!principal || principal.disabledAt) return null;
    return { principal, personId: principal.id, apiKeyId: null, sessionId: found.session.id };
  }

  async #record(type: string, headers: IncomingHttpHeaders, correlationId: string): Promise<void> {
    const viewer = await this.authenticate(headers);
    if (!viewer) return;
    const cause = causeOf({ ...viewer, correlationId });
    await appendEvent(this.#parts.db, { type, cause, data: { session: viewer.sessionId } });
  }
}

function cookieOf({ cookie = '' }: IncomingHttpHeaders): Headers {
  return new Headers({ cookie });
}

function nullIfRefused(error: unknown): null {
  if (isAPIError(error) && error.statusCode < 500) return null;
  throw error;
}
