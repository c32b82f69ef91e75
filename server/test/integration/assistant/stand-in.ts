import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** A reply in the chat-completions protocol. */
export const says =
  (content, { finish = 'stop', refusal = null } = {}) =>
  (response, { body }) => {
    const message = { role: 'assistant', content, refusal };
    response.writeHead(200, { 'content-type': 'application/json' }).end(
      JSON.stringify({
        id: 'chatcmpl-1',
        object: 'chat.completion',
        created: 1,
        model: body.model,
        choices: [{ index: 0, message, finish_reason: finish }],
        usage: { prompt_tokens: 120, completion_tokens: 30, total_tokens: 150 },
      }),
    );
  };

export const fails =
  (status, headers = {}) =>
  (response) =>
    response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(JSON.stringify({ error: { message: 'No', type: 'error' } }));

export const hangs = () => {};

/** Gives a draft's outline back, changed by `edit`. */
export const rewrites =
  (edit = (text) => text) =>
  (response, request) => {
    const [, outline] = /^The outline:\n\n(.*?\{\{approver\}\}[^\n]*)/s.exec(request.asked);
    says(edit(outline))(response, request);
  };

/** An endpoint of its own, since a request that has timed out may still arrive later. */
export async function startSlowModel(reply) {
  const model = await startModel();
  onTestFinished(() => model.stop());
  model.replies(reply);
  return model;
}

/** An OpenAI-compatible endpoint on loopback. */
export async function startModel() {
  let script = [says('A reviewer should look at this case.')];
  const model = {
    requests: [],
    /** Forgets the requests so far, and gives these replies in turn, the last one from then on. */
    replies(...replies) {
      script = replies;
      model.requests = [];
    },
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
  const server = createServer(async (incoming, response) => {
    const { method, url, headers } = incoming;
    const body = await json(incoming).catch(() => null);
    if (!body) return;
    const request = { method, url, headers, body, response, asked: body.messages.at(-1).content };
    model.requests.push(request);
    script[Math.min(model.requests.length, script.length) - 1](response, request);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const LLM_BASE_URL = `http://127.0.0.1:${server.address().port}/v1`;
  return Object.assign(model, { env: { LLM_BASE_URL, LLM_MODEL: 'stand-in' } });
}
