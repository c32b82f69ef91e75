import { pipeline } from 'node:stream/promises';
import type { Permission } from '../access/viewer.ts';
import { formatProblem, sheetBytes } from '../import/export/sheet.ts';
import { findImport, type Import, resultsOf } from '../import/jobs/store.ts';
import { MAX_UPLOAD_BYTES } from '../import/jobs/uploads.ts';
import { RESULT_HEADERS, resultCells } from '../import/results.ts';
import type { Services } from '../services.ts';
import { encodeId, rowId } from '../support/ids.ts';
import { sendJson } from './messages.ts';
import { guarded, Refusal, type Route, uploadOf } from './route.ts';

const CONTENT_TYPES = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

/** Takes a file as the request's body. GraphQL would have to hold all of it in memory. */
export function uploadRoute(path: RegExp, needs: { permission: Permission; act: string }): Route {
  const handle = guarded(needs, async ({ services, request, response }, { principal }) => {
    const file = uploadOf(request, MAX_UPLOAD_BYTES);
    sendJson(response, 201, await services.imports.uploads.store(principal.id, file));
  });
  return { method: 'POST', path, handle };
}

async function* resultRows({ db }: Services, job: Import) {
  yield [RESULT_HEADERS];
  for await (const results of resultsOf(db, job)) {
    yield results.map(({ applicationId: id, ...rest }) =>
      resultCells({ ...rest, applicationId: id && encodeId('Application', id) }),
    );
  }
}

const RESULTS: Route = {
  method: 'GET',
  path: /^\/api\/imports\/([\w-]+)\/results\.(csv|xlsx)$/,
  handle: guarded(
    { permission: 'submit', act: "read an import's results" },
    async ({ services, response, parts: [id = '', extension] }, { principal }) => {
      const job = await findImport(services, rowId('Import', id), principal.id);
      if (!job) throw new Refusal(404, 'NOT_FOUND', 'You have no import with this id.');
      if (!job.endedAt) throw new Refusal(409, 'CONFLICT', 'The import has yet to end.');
      const format = extension === 'xlsx' ? 'xlsx' : 'csv';
      const problem = formatProblem(format, job.rowsDone);
      if (problem) throw new Refusal(400, 'INVALID', problem);
      const stem = job.request.fileName.replace(/\.\w*$/, '').replace(/[^\w-]+/g, '-') || 'import';
      const name = `${stem}-${job.isDryRun ? 'dry-run' : 'results'}.${format}`;
      response.writeHead(200, {
        'content-type': CONTENT_TYPES[format],
        'content-disposition': `attachment; filename="${name}"`,
        'cache-control': 'no-store',
      });
      await pipeline(sheetBytes(format, resultRows(services, job)), response).catch((error) => {
        // A reader that went away is no fault of the server's.
        if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
      });
    },
  ),
};

export const IMPORT_ROUTES: Route[] = [
  uploadRoute(/^\/api\/import-uploads$/, { permission: 'submit', act: 'upload a file to import' }),
  RESULTS,
];
