import { apiClient } from './api.ts';

export function signIn({ url }, { email, password }, headers = {}) {
  return fetch(`${url}/api/auth/sign-in/email`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', origin: url, ...headers },
    body: JSON.stringify({ email, password }),
  });
}

/** A client that calls the API as the console does, with this person's cookie. */
export async function signedIn(server, person) {
  const response = await signIn(server, person);
  if (!response.ok) throw new Error(`Signing in gave ${response.status}`);
  const cookie = response.headers.getSetCookie()[0].split(';')[0];
  return { ...apiClient(server.url, null, { cookie, origin: server.url }), cookie };
}
