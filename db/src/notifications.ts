import type postgres from 'postgres';

const PROBE_CHANNEL = 'lendgraph_probe';

/** The connection that listens. It only reads, so it would never notice that it has gone silent. */
export class Notifications {
  readonly #open: () => postgres.Sql;
  readonly #listeners: [channel: string, onNotify: () => void][] = [];
  #client: postgres.Sql;

  constructor(open: () => postgres.Sql) {
    this.#open = open;
    this.#client = open();
  }

  async listen(channel: string, onNotify: () => void): Promise<void> {
    this.#listeners.push([channel, onNotify]);
    await this.#client.listen(channel, onNotify, onNotify);
  }

  /** A round trip on the connection. */
  async probe(): Promise<void> {
    const { unlisten } = await this.#client.listen(PROBE_CHANNEL, () => {});
    await unlisten();
  }

  /** Listens on a new connection instead. */
  async replace(): Promise<void> {
    void this.close();
    const client = this.#open();
    this.#client = client;
    await Promise.all(this.#listeners.map(([channel, call]) => client.listen(channel, call, call)));
  }

  close(): Promise<void> {
    return this.#client.end({ timeout: 0 });
  }
}
