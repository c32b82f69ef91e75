import { buffer } from 'node:stream/consumers';
import { create as contentDisposition } from 'content-disposition';
import { type Caller, canSee } from '../access/viewer.ts';
import { applicationsById } from '../applications/queries.ts';
import { MAX_DOCUMENT_BYTES } from '../documents/attach.ts';
import { openDocument } from '../documents/open.ts';
import { documentsById, identityOf, isShownTo } from '../documents/store.ts';
import { encodeId, rowId } from '../support/ids.ts';
import { sendJson } from './messages.ts';
import { type Exchange, guarded, Refusal, type Route, uploadOf } from './route.ts';

const MAX_UPLOADS_AT_ONCE = 8;

async function attachDocument(exchange: Exchange, caller: Caller): Promise<void> {
  const { services, request, response, parts } = exchange;
  const [application] = await applicationsById(services.db, [rowId('Application', parts[0] ?? '')]);
  if (!application || !canSee(caller, application)) {
    throw new Refusal(404, 'NOT_FOUND', 'There is no application with this id.');
  }
  const query = new URLSearchParams(request.url?.split(/\?(.*)/s)[1]);
  const { value, userErrors } = await inTurn(exchange, caller, async () => {
    const bytes = await buffer(uploadOf(request, MAX_DOCUMENT_BYTES));
    const upload = { kind: query.get('kind') ?? '', fileName: query.get('name') ?? '', bytes };
    return services.documents.attach(application, upload, caller);
  });
  if (!value) {
    const { code, field, message = '' } = userErrors[0] ?? {};
    if (code === 'CONFLICT') throw new Refusal(409, code, message);
    const isWrongType = code === 'INVALID' && field?.[0] === 'file';
    throw new Refusal(isWrongType ? 415 : 400, 'INVALID', message);
  }
  const { document, fileName, sha256, isNew } = value;
  const { kind, mediaType, sizeBytes, status } = document;
  const id = encodeId('Document', document.id);
  sendJson(response, isNew ? 201 : 200, {
    id,
    kind,
    fileName,
    mediaType,
    sizeBytes,
    sha256,
    status,
  });
}

async function inTurn<Value>(
  { services }: Exchange,
  { principal: { id } }: Caller,
  work: () => Promise<Value>,
): Promise<Value> {
  const { uploading } = services.documents;
  const underWay = uploading.get(id) ?? 0;
  if (underWay >= MAX_UPLOADS_AT_ONCE) {
    throw new Refusal(
      429,
      'TOO_MANY_REQUESTS',
      `Send at most ${MAX_UPLOADS_AT_ONCE} documents at a time.`,
    );
  }
  uploading.set(id, underWay + 1);
  try {
    return await work();
  } finally {
    const left = (uploading.get(id) ?? 1) - 1;
    if (left > 0) uploading.set(id, left);
    else uploading.delete(id);
  }
}

async function sendDocument(
  { services, response, parts }: Exchange,
  caller: Caller,
): Promise<void> {
  const { db, vault, auditLog } = services;
  const notFound = new Refusal(404, 'NOT_FOUND', 'There is no document with this id.');
  const id = rowId('Document', parts[0] ?? '');
  const document = (await documentsById(db, [id])).get(id);
  if (!document || !isShownTo(caller, document)) throw notFound;
  const [application] = await applicationsById(db, [document.applicationId]);
  const [key] = await vault.loadDataKeys(db, [document.applicationId]);
  if (!application || !canSee(caller, application) || !key) throw notFound;
  const bytes = await openDocument(db, document, 'file', key, caller);
  if (!bytes) throw notFound;
  auditLog.appended();
  // The file is a stranger's. A browser may save it, and never runs it as a page of this origin.
  response.writeHead(200, {
    'content-type': document.mediaType,
    'content-length': bytes.length,
    'content-disposition': contentDisposition(identityOf(document, key).fileName),
    'content-security-policy': "sandbox; default-src 'none'; frame-ancestors 'none'",
    'cross-origin-resource-policy': 'same-origin',
    'cache-control': 'no-store',
  });
  response.end(bytes);
}

export const DOCUMENT_ROUTES: Route[] = [
  {
    method: 'POST',
    path: /^\/api\/applications\/([^/]+)\/documents$/,
    handle: guarded({ permission: 'submit', act: 'attach a document' }, attachDocument),
  },
  {
    method: 'GET',
    path: /^\/api\/documents\/([^/]+)$/,
    handle: guarded({ permission: 'submit', act: 'open a document' }, sendDocument),
  },
];
