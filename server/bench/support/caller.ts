import { Agent, request } from 'node:http';
import type { Decide } from './load.ts';

export const API_KEY = 'benchmark-key';

const SUBMIT = `mutation ($fields: JSON!) {
  applicationSubmit(input: { product: "fintech", fields: $fields, waitSeconds: 60 }) {
    application { id decision { outcome } }
  }
}`;

interface Submitted {
  applicationSubmit: { application: { decision: { outcome: string } | null } | null };
}

/** Plain `node:http`: the callers share the machine's cores, and `fetch` costs several times as much. */
export class Caller {
  readonly #agent = new Agent({ keepAlive: true });
  readonly #options;

  constructor(url: string) {
    const { hostname, port } = new URL(url);
    const headers = { 'content-type': 'application/json', authorization: `Bearer ${API_KEY}` };
    this.#options = {
      hostname,
      port,
      path: '/graphql',
      method: 'POST',
      headers,
      agent: this.#agent,
    };
  }

  async query<Data>(query: string, variables?: object): Promise<Data> {
    const text = await new Promise<string>((resolve, reject) => {
      const asking = request(this.#options, (response) => {
        let body = '';
        response.setEncoding('utf8').on('error', reject);
        response.on('data', (part) => {
          body += part;
        });
        response.on('end', () => resolve(body));
      });
      asking.on('error', reject).end(JSON.stringify({ query, variables }));
    });
    const { data, errors } = JSON.parse(text);
    if (errors) throw new Error(JSON.stringify(errors));
    return data;
  }

  readonly decide: Decide = async (fields) =>
    (await this.query<Submitted>(SUBMIT, { fields })).applicationSubmit.application?.decision
      ?.outcome;

  [Symbol.dispose](): void {
    this.#agent.destroy();
  }
}
