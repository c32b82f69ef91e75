import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';

const CLIENT = { client_id: 'lendgraph', client_secret: 'a test+secret/with:signs' };

/** A real OIDC provider on loopback. It takes a visitor's word for who they are. */
export async function startProvider() {
  const accounts = new Map();
  const http = createServer((request, response) => provider.answer(request, response));
  await once(http.listen(0, '127.0.0.1'), 'listening');
  const issuer = `http://127.0.0.1:${http.address().port}`;
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });

  const provider = {
    issuer,
    env: {
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: CLIENT.client_id,
      OIDC_CLIENT_SECRET: CLIENT.client_secret,
    },
    /** A test replaces this to take the provider down. */
    answer: (request) => request.socket.destroy(),
    /** Comes up, with Lendgraph at this origin as its client. */
    serve(origin) {
      const oidc = new Provider(issuer, {
        clients: [{ ...CLIENT, redirect_uris: [`${origin}/api/auth/oidc/callback`] }],
        jwks: { keys: [privateKey.export({ format: 'jwk' })] },
        cookies: { keys: ['test'] },
        claims: { email: ['email', 'email_verified', 'name', 'role'] },
        pkce: { required: () => true },
        features: { devInteractions: { enabled: false } },
        ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
        findAccount: (_, sub) => ({ accountId: sub, claims: () => accounts.get(sub) }),
      });
      const handle = oidc.callback();
      provider.answer = (request, response) =>
        request.url.startsWith('/interaction/')
          ? interact(oidc, request, response)
          : handle(request, response);
    },
    stop() {
      http.close();
      http.closeAllConnections();
    },
  };

  async function interact(oidc, request, response) {
    const claims = JSON.parse(decodeURIComponent(request.headers['x-claims']));
    if (!claims) return oidc.interactionFinished(request, response, { error: 'access_denied' });
    accounts.set(claims.sub, claims);
    const grant = new oidc.Grant({ accountId: claims.sub, clientId: CLIENT.client_id });
    grant.addOIDCScope('openid email');
    const result = { login: { accountId: claims.sub }, consent: { grantId: await grant.save() } };
    return oidc.interactionFinished(request, response, result);
  }

  return provider;
}

/** Keeps cookies, and tells the provider these claims. With null, its user cancels there. */
export function browser(claims) {
  const jar = new Map();
  const cookie = () => [...jar].map((pair) => pair.join('=')).join('; ');

  /** Where this address redirects to. */
  async function visit(url) {
    const headers = { cookie: cookie(), 'x-claims': encodeURIComponent(JSON.stringify(claims)) };
    const response = await fetch(url, { redirect: 'manual', headers });
    const location = response.headers.get('location');
    const body = await response.text();
    if (!location) throw new Error(`${url} answered ${response.status}: ${body}`);
    for (const text of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(text);
      if (value) jar.set(name, value);
      else jar.delete(name);
    }
    return location;
  }

  /** Goes through the provider, and stops before the callback. */
  async function authorize({ url: origin }, next = '/') {
    let url = new URL(
      await visit(`${origin}/api/auth/oidc/start?${new URLSearchParams({ next })}`),
      origin,
    );
    while (url.origin !== origin) url = new URL(await visit(url), url);
    return url;
  }

  return { cookie, visit, authorize };
}
