import { MAX_UPLOAD_BYTES } from '../backtests/jobs/uploads.ts';
import { sendJson } from './messages.ts';
import { guarded, type Route, uploadOf } from './route.ts';

/** Takes a file as the request's body. GraphQL would have to hold all of it in memory. */
export const BACKTEST_UPLOAD: Route = {
  method: 'POST',
  path: /^\/api\/backtest-uploads$/,
  handle: guarded(
    { permission: 'editPolicy', act: 'upload a file to backtest' },
    async ({ services, request, response }, { principal }) => {
      const file = uploadOf(request, MAX_UPLOAD_BYTES);
      sendJson(response, 201, await services.backtests.uploads.store(principal.id, file));
    },
  ),
};
