import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** The way from the servers to the test's own Postgres, which can be cut or made silent. */
export async function startNetwork(port) {
  const links = new Set();
  const network = {
    /** Where new connections lead. */
    port,
    isSilent: false,
    listeners: () => [...links].filter(({ listens, isSilent }) => listens && !isSilent),
    /** The connections stay open for good, and carry nothing more. */
    silence(which = [...links]) {
      for (const link of which) link.isSilent = true;
    },
    close() {
      server.close();
      for (const { drop } of links) drop();
    },
  };
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ host: '127.0.0.1', port: network.port, noDelay: true });
    const link = {
      listens: false,
      isSilent: network.isSilent,
      drop() {
        links.delete(link);
        near.destroy();
        far.destroy();
      },
    };
    links.add(link);
    near.on('data', (bytes) => {
      link.listens ||= bytes.includes('listen "lendgraph_');
      if (!link.isSilent) far.write(bytes);
    });
    far.on('data', (bytes) => link.isSilent || near.write(bytes));
    for (const end of [near, far]) {
      end.on('error', () => {}).on('close', () => link.isSilent || link.drop());
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(network, { nearPort: server.address().port });
}
