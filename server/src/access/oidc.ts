import type { Queryable } from '@lendgraph/db';
import { betterAuth } from 'better-auth/minimal';
import { genericOAuth } from 'better-auth/plugins/generic-oauth';
import { AUTH_PATH, type AuthParts, authOptions } from './auth-library.ts';
import { isEmail } from './email.ts';
import {
  type Discovered,
  discover,
  type OidcClient,
  PROVIDER_TIMEOUT_MS,
} from './oidc-discovery.ts';
import { personByEmail } from './principals.ts';
import { type Refusal, recordRefusal, recordSignIn } from './sign-in-events.ts';
import type { Viewer } from './viewer.ts';

export const OIDC_START_PATH = `${AUTH_PATH}/oidc/start`;
export const OIDC_CALLBACK_PATH = `${AUTH_PATH}/oidc/callback`;
export const SIGN_IN_PAGE = '/sign-in';
const PROVIDER_ID = 'oidc';

export type OidcError =
  | 'NOT_CONFIGURED'
  | 'PROVIDER_UNAVAILABLE'
  | 'PROVIDER_DENIED'
  | 'EXPIRED'
  | 'EMAIL_NOT_VERIFIED'
  | 'NO_ACCESS'
  | 'FAILED';

/** Where the browser goes next, with these `Set-Cookie` values. */
export type OidcStep = { cookies: string[] } & ({ location: string } | { error: OidcError });

type Library = ReturnType<typeof createLibrary>;
type ViewerOf = (cookies: string[]) => Promise<Viewer | null>;

/** The provider knows who this is, and they may not come in. */
class NotAdmitted extends Error {
  readonly code: OidcError;
  readonly refusal: Refusal | null;

  constructor(code: OidcError, refusal: Refusal | null) {
    super(code);
    this.code = code;
    this.refusal = refusal;
  }
}

/**
 * Sign-in by the code flow, with PKCE, state and a nonce. It has a better-auth of its own, made
 * at first use: an instance answers nothing, passwords included, until its provider has answered.
 */
export class Oidc {
  readonly #parts: AuthParts;
  readonly #client: OidcClient;
  readonly #viewerOf: ViewerOf;
  #library: Library | null = null;
  #reaching: Promise<Library> | null = null;

  constructor(parts: AuthParts, client: OidcClient, viewerOf: ViewerOf) {
    this.#parts = parts;
    this.#client = client;
    this.#viewerOf = viewerOf;
  }

  /** `next` must be a path of this origin. */
  async start(next: string): Promise<OidcStep> {
    try {
      const { api } = await this.#reach();
      const body = { provider: PROVIDER_ID, callbackURL: next, errorCallbackURL: SIGN_IN_PAGE };
      const { headers, response } = await inTime(api.signInSocial({ body, returnHeaders: true }));
      if (!response.url) throw new Error('The provider has no authorization endpoint');
      return { location: response.url, cookies: headers.getSetCookie() };
    } catch (err) {
      this.#library = null;
      return this.#unavailable(err);
    }
  }

  async finish(
    query: Record<string, string>,
    cookie: string,
    correlationId: string,
  ): Promise<OidcStep> {
    const { db } = this.#parts;
    const answer = await this.#exchange(query, cookie).catch((error: unknown) => ({ error }));
    if ('error' in answer) {
      const { error } = answer;
      if (!(error instanceof NotAdmitted)) return this.#unavailable(error);
      if (error.refusal) await recordRefusal(db, error.refusal, correlationId);
      return { error: error.code, cookies: [] };
    }
    const cookies = answer.headers.getSetCookie();
    const location = answer.headers.get('location') ?? '/';
    const viewer = await this.#viewerOf(cookies);
    if (!viewer) return { error: failureAt(location, query), cookies };
    await recordSignIn(db, { ...viewer, correlationId }, 'oidc');
    return { location, cookies };
  }

  async #exchange(query: Record<string, string>, cookie: string): Promise<Response> {
    const { api } = this.#library ?? (await this.#reach());
    const request = { query, params: { id: PROVIDER_ID }, headers: new Headers({ cookie }) };
    return inTime(api.callbackOAuth({ ...request, method: 'GET', asResponse: true }));
  }

  /** Asks each time, so that nobody is sent to a provider that is down. Callers share one try. */
  #reach(): Promise<Library> {
    this.#reaching ??= discover(this.#client)
      .then((discovered) => {
        this.#library ??= createLibrary(this.#parts, { ...this.#client, ...discovered });
        return this.#library;
      })
      .finally(() => {
        this.#reaching = null;
      });
    return this.#reaching;
  }

  #unavailable(err: unknown): OidcStep {
    this.#parts.log.error({ err }, 'A sign-in through OIDC failed');
    return { error: 'PROVIDER_UNAVAILABLE', cookies: [] };
  }
}

function createLibrary(parts: AuthParts, provider: OidcClient & Discovered) {
  const { clientId, clientSecret, discoveryUrl, authentication } = provider;
  const options = authOptions(parts);
  const plugin = genericOAuth({
    config: [
      {
        ...{ providerId: PROVIDER_ID, clientId, clientSecret, discoveryUrl, authentication },
        redirectURI: `${parts.publicUrl}${OIDC_CALLBACK_PATH}`,
        scopes: ['openid', 'email'],
        pkce: true,
        requireIdTokenVerification: true,
        disableSignUp: true,
        // By `sub`, an account would stay tied to its person after its email had changed.
        accountSubject: ({ profile }) => String(profile.email).toLowerCase(),
        // Called once the ID token is verified, and before anything is stored.
        mapProfileToUser: (profile) => admit(parts.db, profile).then(() => ({})),
      },
    ],
  });
  const noTokens = { accessToken: null, refreshToken: null, idToken: null };
  return betterAuth({
    ...options,
    plugins: [plugin],
    onAPIError: { errorURL: SIGN_IN_PAGE },
    account: {
      // In an encrypted cookie, so that a stranger's visit writes nothing to the database.
      storeStateStrategy: 'cookie',
      updateAccountOnSignIn: false,
      // An administrator entered the email, which stands in for our own verification of it.
      accountLinking: { requireLocalEmailVerified: false },
    },
    databaseHooks: {
      ...options.databaseHooks,
      account: { create: { before: async (account) => ({ data: { ...account, ...noTokens } }) } },
    },
  });
}

/** The email is all that is taken from the provider. */
async function admit(db: Queryable, profile: Record<string, unknown>): Promise<void> {
  const person = isEmail(profile.email) ? await personByEmail(db, profile.email) : null;
  const refusal = (reason: Refusal['reason']): Refusal | null =>
    person && { personId: person.id, method: 'oidc', reason };
  if (!profile.email || profile.emailVerified !== true) {
    throw new NotAdmitted('EMAIL_NOT_VERIFIED', refusal('email_not_verified'));
  }
  if (!person || person.disabledAt) throw new NotAdmitted('NO_ACCESS', refusal('disabled'));
}

/** Our own code for the library's, so that no text from outside reaches the sign-in page. */
function failureAt(location: string, query: Record<string, string>): OidcError {
  const code = new URLSearchParams(location.split('?')[1]).get('error');
  if (code?.startsWith('state_')) return 'EXPIRED';
  return query.error === 'access_denied' ? 'PROVIDER_DENIED' : 'FAILED';
}

function inTime<Value>(work: Promise<Value>): Promise<Value> {
  const { promise: late, reject } = Promise.withResolvers<never>();
  const timer = setTimeout(reject, PROVIDER_TIMEOUT_MS, new Error('The provider did not answer'));
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}
