import {
  type AnyVariables,
  Client,
  type CombinedError,
  fetchExchange,
  mapExchange,
  type OperationResult,
  subscriptionExchange,
  type TypedDocumentNode,
} from '@urql/core';
import { createContext } from 'svelte';
import { Socket } from './socket.svelte.ts';

export const UNREACHABLE = 'The server cannot be reached.';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function isUnauthenticated(error: CombinedError | undefined): boolean {
  return !!error?.graphQLErrors.some(({ extensions }) => extensions.code === 'UNAUTHENTICATED');
}

export function describeError(error: CombinedError | undefined): string {
  return error?.graphQLErrors[0]?.message ?? UNREACHABLE;
}

function dataOf<Data>({ data, error }: OperationResult<Data>): Data {
  if (error || !data) throw new Error(describeError(error));
  return data;
}

/** The way to the server. It has no cache: what a page shows is kept current by subscription. */
export class Api {
  readonly client: Client;
  readonly socket: Socket;

  constructor(events: { onUnauthenticated(): void; onSocketRefused(): void }) {
    const socket = new Socket(events.onSocketRefused);
    this.socket = socket;
    this.client = new Client({
      url: '/graphql',
      preferGetMethod: false,
      exchanges: [
        mapExchange({
          onError(error) {
            if (isUnauthenticated(error)) events.onUnauthenticated();
          },
        }),
        subscriptionExchange({
          forwardSubscription: ({ query = '', variables }) => ({
            subscribe: (sink) => ({
              unsubscribe: socket.client?.subscribe({ query, variables }, sink) ?? (() => {}),
            }),
          }),
        }),
        fetchExchange,
      ],
    });
  }

  /** Throws an error whose message is fit to show. */
  async query<Data, Variables extends AnyVariables>(
    document: TypedDocumentNode<Data, Variables>,
    variables: NoInfer<Variables>,
  ): Promise<Data> {
    return dataOf(await this.client.query(document, variables));
  }

  /** Throws an error whose message is fit to show. */
  async mutate<Data, Variables extends AnyVariables>(
    document: TypedDocumentNode<Data, Variables>,
    variables: NoInfer<Variables>,
  ): Promise<Data> {
    return dataOf(await this.client.mutation(document, variables));
  }
}

export const [getApi, setApi] = createContext<Api>();
