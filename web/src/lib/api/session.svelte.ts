import { createContext } from 'svelte';
import { Api, describeError, isUnauthenticated, UNREACHABLE } from './api.ts';
import { graphql, type Permission, type ResultOf } from './graphql.ts';

const Viewer = graphql(`
  query Viewer { viewer { id name email role permissions } }
`);

export interface DemoAccount {
  role: string;
  email: string;
  password: string;
}

interface Deployment {
  demo: boolean;
  demoAccounts: DemoAccount[];
  oidc: { name: string } | null;
}

async function post(path: string, body: object): Promise<Response> {
  const headers = { 'content-type': 'application/json' };
  try {
    return await fetch(path, { method: 'POST', headers, body: JSON.stringify(body) });
  } catch {
    throw new Error(UNREACHABLE);
  }
}

async function refusalIn(response: Response): Promise<Error> {
  const body: { message?: string } | null = await response.json().catch(() => null);
  return new Error(body?.message ?? `The server answered with the status ${response.status}.`);
}

/** Who is signed in. The credential itself is an httpOnly cookie, out of this code's reach. */
export class Session {
  /** Undefined until known, and null when nobody is signed in. */
  viewer = $state.raw<ResultOf<typeof Viewer>['viewer'] | null>();
  error = $state<string | null>(null);
  deployment = $state.raw<Deployment>({ demo: false, demoAccounts: [], oidc: null });

  readonly api = new Api({
    onUnauthenticated: () => {
      this.viewer = null;
    },
    onSocketRefused: () => void this.#identify(),
  });

  may(permission: Permission): boolean {
    return this.viewer?.permissions.includes(permission) ?? false;
  }

  async load(): Promise<void> {
    await Promise.all([this.#identify(), this.#readDeployment()]);
  }

  async signIn(email: string, password: string): Promise<void> {
    const response = await post('/api/auth/sign-in/email', { email, password });
    if (response.status === 401) throw new Error('The email or the password is wrong.');
    if (!response.ok) throw await refusalIn(response);
    await this.#identify();
    if (!this.viewer) throw new Error(this.error ?? 'The browser did not keep the sign-in cookie.');
  }

  async signOut(): Promise<void> {
    const response = await post('/api/auth/sign-out', {});
    if (!response.ok) throw await refusalIn(response);
    // A full load, so that nothing which this person saw stays in memory.
    location.assign('/sign-in');
  }

  async #identify(): Promise<void> {
    const { data, error } = await this.api.client.query(Viewer, {});
    if (data) this.viewer = data.viewer;
    this.error = data || isUnauthenticated(error) ? null : describeError(error);
  }

  async #readDeployment(): Promise<void> {
    const response = await fetch('/api/console').catch(() => null);
    if (response?.ok) this.deployment = await response.json();
  }
}

export const [getSession, setSession] = createContext<Session>();
