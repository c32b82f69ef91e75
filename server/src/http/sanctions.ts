import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import type { ListFile } from '../sanctions/readers/list-file.ts';
import { OperatorError } from '../support/errors.ts';
import { encodeId } from '../support/ids.ts';
import { checkText } from '../support/text.ts';
import { sendJson } from './messages.ts';
import { bodyOf, guarded, type Route } from './route.ts';

const MAX_BYTES = 25_000_000;
const MAX_FILES = 20;
const USAGE = `Send a multipart form with 1 to ${MAX_FILES} files in the field "file".`;

const text = z.string().trim().optional();
const Options = z.object({ name: text, encoding: text, allowShorter: text });

async function formOf(request: IncomingMessage): Promise<FormData> {
  const body = await buffer(bodyOf(request, MAX_BYTES));
  const headers = { 'content-type': request.headers['content-type'] ?? '' };
  return new Response(body, { headers }).formData().catch(() => {
    throw new OperatorError(USAGE);
  });
}

async function filesIn(form: FormData): Promise<ListFile[]> {
  const parts = form.getAll('file');
  if (parts.length === 0 || parts.length > MAX_FILES) throw new OperatorError(USAGE);
  return Promise.all(
    parts.map(async (part) => {
      if (typeof part === 'string') throw new OperatorError(USAGE);
      return { name: part.name, bytes: Buffer.from(await part.arrayBuffer()) };
    }),
  );
}

const load = guarded(
  { permission: 'comply', act: 'load sanctions lists' },
  async ({ services, request, response }, caller) => {
    const form = await formOf(request);
    const files = await filesIn(form);
    const { data } = Options.safeParse(Object.fromEntries(form));
    if (!data) throw new OperatorError(USAGE);
    const [fault] = [
      ...checkText('name', data.name),
      ...files.flatMap(({ name }) => checkText("A file's name", name, { required: true })),
    ];
    if (fault) throw new OperatorError(fault.message);
    const options = {
      name: data.name || undefined,
      encoding: data.encoding || undefined,
      allowsShorter: data.allowShorter === 'true',
    };
    const loaded = await services.sanctions.load(files, options, caller);
    const lists = loaded.map(({ list, isNew, warnings }) => {
      const { name, version, source, entryCount, aliasCount } = list;
      const id = encodeId('SanctionsList', list.id);
      return { id, name, version, source, entryCount, aliasCount, isNew, warnings };
    });
    sendJson(response, 200, { lists });
  },
);

export const SANCTIONS_ROUTES: Route[] = [
  { method: 'POST', path: /^\/api\/sanctions-lists$/, handle: load },
];
