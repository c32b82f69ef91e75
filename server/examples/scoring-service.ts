// A scoring service for a policy to call. Its formula is invented, and fit for no real lending.
// Start it with: PORT=4100 SECRET=change-me node server/examples/scoring-service.ts
import { createServer, type Server } from 'node:http';
import { json } from 'node:stream/consumers';

const MODEL_VERSION = 'example-1';
const MOST_REMEMBERED = 10_000;

interface Request {
  fields?: { requestedAmount?: unknown; incomeYearly?: unknown };
}

function score(requestedAmount: number, incomeYearly: number) {
  const defaultRisk = 1 / (1 + Math.exp(4 - (5 * requestedAmount) / incomeYearly));
  return { modelVersion: MODEL_VERSION, answers: { defaultRisk } };
}

export function scoringService(secret: string): Server {
  /** A request that comes again gets its first answer. A paid service would not bill it again. */
  const replies = new Map<string, object>();
  return createServer(async (request, response) => {
    const send = (status: number, body: object) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));

    if (request.headers.authorization !== `Bearer ${secret}`) {
      return send(401, { error: 'The secret is wrong.' });
    }
    const key = request.headers['idempotency-key'];
    const body = (await json(request).catch(() => null)) as Request | null;
    const { requestedAmount: amount, incomeYearly: income } = body?.fields ?? {};
    if (typeof key !== 'string') return send(400, { error: 'Idempotency-Key is required.' });
    if (typeof amount !== 'number' || typeof income !== 'number' || income <= 0) {
      return send(422, { error: 'requestedAmount and incomeYearly are required.' });
    }
    const reply = replies.get(key) ?? score(amount, income);
    replies.set(key, reply);
    const [oldest = ''] = replies.keys();
    if (replies.size > MOST_REMEMBERED) replies.delete(oldest);
    return send(200, reply);
  });
}

if (import.meta.main) {
  const { PORT = '4100', SECRET } = process.env;
  if (!SECRET) throw new Error('Set SECRET, and give Lendgraph the same one.');
  scoringService(SECRET).listen(Number(PORT), '127.0.0.1', () =>
    console.log(`Scoring at http://127.0.0.1:${PORT}`),
  );
}
