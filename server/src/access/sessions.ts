import type { IncomingHttpHeaders } from 'node:http';
import { isAPIError } from 'better-auth/api';
import { Batcher } from '../support/batcher.ts';
import { type Auth, type AuthParts, createAuth } from './auth-library.ts';
import { Oidc } from './oidc.ts';
import { oidcClientOf } from './oidc-discovery.ts';
import { havePasswords, passwordHashOf } from './passwords.ts';
import { personByEmail, principalsById } from './principals.ts';
import { recordRefusal, recordSignIn, recordSignOut } from './sign-in-events.ts';
import { type Throttled, throttle } from './throttle.ts';
import type { Viewer } from './viewer.ts';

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
  /** Null where no provider is set. */
  readonly oidc: Oidc | null;
  readonly #parts: AuthParts;
  readonly #auth: Auth;
  readonly #passwords = new Batcher((ids: string[]) => havePasswords(this.#parts.db, ids));

  constructor(parts: AuthParts) {
    this.#parts = parts;
    this.#auth = createAuth(parts);
    const client = oidcClientOf(parts.settings);
    this.oidc = client && new Oidc(parts, client, (it) => this.authenticate(sentBack(it)));
  }

  signIn(attempt: PasswordAttempt): Promise<Throttled<Cookies>> {
    const email = attempt.email.trim().toLowerCase();
    return throttle(this.#parts, { email, address: attempt.address }, () =>
      this.#tryPassword({ ...attempt, email }),
    );
  }

  async signOut(headers: IncomingHttpHeaders, correlationId: string): Promise<Cookies> {
    const viewer = await this.authenticate(headers);
    if (viewer) await recordSignOut(this.#parts.db, { ...viewer, correlationId });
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

  hasPassword(principalId: string): Promise<boolean> {
    return this.#passwords.add(principalId);
  }

  async #tryPassword({ email, password, correlationId }: PasswordAttempt): Promise<Cookies | null> {
    const { db } = this.#parts;
    const person = await personByEmail(db, email);
    const hash = person && (await passwordHashOf(db, person.id));
    // Tried for an unknown email too, so that it costs a hash like any other.
    const signedIn = await this.#auth.api
      .signInEmail({ body: { email, password }, returnHeaders: true })
      .catch(nullIfRefused);
    if (!person) return null;
    const cookies = signedIn?.headers.getSetCookie() ?? [];
    // A password that was replaced while it was being checked must leave no session behind.
    const isCurrent = signedIn && hash === (await passwordHashOf(db, person.id));
    const viewer = isCurrent && (await this.authenticate(sentBack(cookies)));
    if (viewer) {
      await recordSignIn(db, { ...viewer, correlationId }, 'password');
      return cookies;
    }
    if (signedIn) await this.#auth.api.signOut({ headers: cookieOf(sentBack(cookies)) });
    const reason = person.disabledAt ? 'disabled' : 'wrong_password';
    await recordRefusal(db, { personId: person.id, method: 'password', reason }, correlationId);
    return null;
  }
}

/** The headers of a browser that has been given these cookies. */
function sentBack(cookies: Cookies): IncomingHttpHeaders {
  return { cookie: cookies.map((text) => text.split(';', 1)[0]).join('; ') };
}

function cookieOf({ cookie = '' }: IncomingHttpHeaders): Headers {
  return new Headers({ cookie });
}

function nullIfRefused(error: unknown): null {
  if (isAPIError(error) && error.statusCode < 500) return null;
  throw error;
}
