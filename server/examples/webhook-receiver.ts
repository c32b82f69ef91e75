// Prints each event that Lendgraph has signed. It reads WEBHOOK_SECRET, and PORT (4100).
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';

const { WEBHOOK_SECRET, PORT = '4100' } = process.env;
if (!WEBHOOK_SECRET) throw new Error('Set WEBHOOK_SECRET to the secret of your endpoint.');
const webhook = new Webhook(WEBHOOK_SECRET);

const server = createServer(async (request, response) => {
  try {
    // The signature is over the body as it came, so verify before anything parses it.
    const event = webhook.verify(await text(request), request.headers as Record<string, string>);
    // An event can come twice. A real receiver stores it under its `webhook-id`, then answers.
    console.log(JSON.stringify(event));
    response.writeHead(204).end();
  } catch (error) {
    console.error(`Refused a request: ${error}`);
    response.writeHead(400).end();
  }
});

server.listen(Number(PORT), '127.0.0.1', () => {
  console.error(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
