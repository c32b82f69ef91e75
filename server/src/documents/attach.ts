import { subtle } from 'node:crypto';
import { documentContents, documents, type Queryable } from '@lendgraph/db';
import { v7 as newId } from 'uuid';
import { type Caller, causeOf, may } from '../access/viewer.ts';
import type { Application } from '../applications/fields.ts';
import { lockApplication } from '../applications/queries.ts';
import { appendEvent } from '../audit/append.ts';
import type { Vault } from '../keys/vault.ts';
import type { Catalog } from '../products/catalog.ts';
import { accepted, type Result, refused } from '../support/errors.ts';
import { DOCUMENT_EVENTS } from './events.ts';
import { safeFileName } from './file-name.ts';
import { kindsFor, subjectOf } from './kinds.ts';
import { type MediaType, mediaTypeOf } from './media-type.ts';
import { type Document, documentsOf, type Identity, identityOf, placeOf } from './store.ts';

export const MAX_DOCUMENT_BYTES = 20_000_000;
/** For the partner and for staff, each: neither can use up the other's, or count it. */
export const MAX_DOCUMENTS = 25;

export interface Upload {
  kind: string;
  fileName: string;
  bytes: Buffer;
}

export interface Attached extends Identity {
  document: Document;
  /** False when the same file was already there as this kind. */
  isNew: boolean;
}

export async function attach(
  { db, vault, catalog }: { db: Queryable; vault: Vault; catalog: Catalog },
  { id: applicationId, policyVersionId }: Application,
  { kind, fileName, bytes }: Upload,
  caller: Caller,
): Promise<Result<Attached>> {
  const { policy } = await catalog.version(policyVersionId);
  const kinds = kindsFor(policy);
  if (!kinds.includes(kind)) {
    return refused(
      kind ? 'INVALID' : 'REQUIRED',
      'kind',
      `kind must be one of ${kinds.join(', ')}.`,
    );
  }
  if (bytes.length === 0) return refused('REQUIRED', 'file', 'The file is empty.');
  const mediaType = mediaTypeOf(bytes);
  if (!mediaType) {
    const message =
      'The file is not a PDF, PNG, JPEG, WebP, OFX or CSV file. Save it as one of those.';
    return refused('INVALID', 'file', message);
  }
  const sha256 = Buffer.from(await subtle.digest('SHA-256', new Uint8Array(bytes))).toString('hex');
  const identity: Identity = { fileName: safeFileName(fileName, mediaType), sha256 };
  const isInternal = may(caller, 'inspect');
  const cause = causeOf(caller);

  return db.transaction(async (tx) => {
    await lockApplication(tx, applicationId);
    const [key] = await vault.loadDataKeys(tx, [applicationId]);
    if (!key) return refused('CONFLICT', null, 'The application has been erased.');
    const all = (await documentsOf(tx, [applicationId])).get(applicationId) ?? [];
    const own = all.filter((it) => it.isInternal === isInternal);
    const same = own.find((it) => it.kind === kind && identityOf(it, key).sha256 === sha256);
    if (same) return accepted({ document: same, ...identityOf(same, key), isNew: false });
    if (own.length >= MAX_DOCUMENTS) {
      return refused('CONFLICT', null, `An application takes ${MAX_DOCUMENTS} documents at most.`);
    }
    const id = newId();
    const document: Document = {
      id,
      applicationId,
      kind,
      mediaType,
      sizeBytes: bytes.length,
      identity: key.encryptJson(placeOf(id, 'identity'), identity),
      attachedBy: caller.principal.id,
      isInternal,
      attachedAt: new Date(),
      status: isToBeRead(kind, mediaType) ? 'READING' : 'STORED',
      reading: null,
      attempts: 0,
      leasedUntil: null,
      followUp: policy.documentKinds.includes(kind) ? cause : null,
    };
    await tx.insert(documents).values(document);
    await tx.insert(documentContents).values({ id, file: key.encrypt(placeOf(id, 'file'), bytes) });
    await appendEvent(tx, {
      type: DOCUMENT_EVENTS.attached,
      cause,
      at: document.attachedAt,
      applicationId,
      data: { document: id, kind, mediaType, sizeBytes: bytes.length },
      // In clear, the hash would let anyone who has the file tie it to the application for good.
      private: { key, data: { ...identity } },
    });
    return accepted({ document, ...identity, isNew: true });
  });
}

/** OFX and CSV files are always read, as a table is the only way to show them. */
function isToBeRead(kind: string, mediaType: MediaType): boolean {
  return subjectOf(kind) !== null || mediaType === 'application/x-ofx' || mediaType === 'text/csv';
}
