// A partner's client. Run it with LENDGRAPH_URL and LENDGRAPH_API_KEY to decide one application.
import { randomUUID } from 'node:crypto';
import { Client, fetchExchange, gql, type OperationResult, subscriptionExchange } from '@urql/core';
import { createClient } from 'graphql-ws';

export interface Application {
  id: string;
  decision: {
    outcome: 'APPROVED' | 'COUNTEROFFERED' | 'DECLINED' | 'INCOMPLETE' | 'WITHDRAWN';
    reasons: { code: string; text: string }[];
  } | null;
}

export interface Submission {
  product: string;
  /** As `product { fieldsSchema }` describes them. */
  fields: Record<string, string | number | boolean | null>;
  /** With the same key, a submission is safe to repeat. */
  idempotencyKey: string;
  waitSeconds?: number;
}

export interface Submitted {
  application: Application | null;
  userErrors: { code: string; field: string[] | null; message: string }[];
}

export interface Change {
  kind: string;
  application: Application;
}

const APPLICATION = gql`
  fragment Standing on Application { id decision { outcome reasons { code text } } }
`;

const SUBMIT = gql<{ applicationSubmit: Submitted }, { input: Submission }>`
  mutation Submit($input: ApplicationSubmitInput!) {
    applicationSubmit(input: $input) {
      application { ...Standing }
      userErrors { code field message }
    }
  }
  ${APPLICATION}
`;

const CHANGES = gql<{ applicationChanges: Change }, { id: string }>`
  subscription Changes($id: ID!) {
    applicationChanges(id: $id) { kind application { ...Standing } }
  }
  ${APPLICATION}
`;

function dataOf<Data>({ data, error }: OperationResult<Data>): Data {
  if (error || !data) throw error ?? new Error('The server sent no data.');
  return data;
}

export class PartnerClient {
  readonly #client: Client;

  constructor(origin: string, key: string) {
    const url = new URL('/graphql', origin).href;
    const authorization = `Bearer ${key}`;
    const socket = createClient({
      url: url.replace('http', 'ws'),
      connectionParams: { authorization },
    });
    const overSocket = subscriptionExchange({
      forwardSubscription: ({ query = '', variables }) => ({
        subscribe: (sink) => ({ unsubscribe: socket.subscribe({ query, variables }, sink) }),
      }),
    });
    this.#client = new Client({
      url,
      exchanges: [fetchExchange, overSocket],
      fetchOptions: { headers: { authorization } },
    });
  }

  async submit(input: Submission): Promise<Submitted> {
    return dataOf(await this.#client.mutation(SUBMIT, { input })).applicationSubmit;
  }

  /** Follows an application from its submission, and so again after the socket has reconnected. */
  untilDecided(id: string, onChange: (change: Change) => void): Promise<Application> {
    return new Promise((resolve, reject) => {
      const changes = this.#client.subscription(CHANGES, { id });
      const { unsubscribe } = changes.subscribe(({ data, error }) => {
        const change = data?.applicationChanges;
        if (change) onChange(change);
        if (change?.kind === 'DECIDED') resolve(change.application);
        else if (change?.kind === 'CANCELLED') reject(new Error('The lender cancelled it.'));
        else if (error) reject(error);
        else return;
        unsubscribe();
      });
    });
  }
}

if (import.meta.main) {
  const { LENDGRAPH_URL = 'http://127.0.0.1:4000', LENDGRAPH_API_KEY = '' } = process.env;
  const client = new PartnerClient(LENDGRAPH_URL, LENDGRAPH_API_KEY);
  const { application, userErrors } = await client.submit({
    product: 'basic',
    fields: { applicantId: 'c-8', requestedAmount: '78000', incomeMonthly: 6500, termMonths: 36 },
    idempotencyKey: randomUUID(),
  });
  if (!application) throw new Error(userErrors.map(({ message }) => message).join(' '));
  const { decision } = await client.untilDecided(application.id, ({ kind }) => console.error(kind));
  console.log(JSON.stringify(decision));
}
