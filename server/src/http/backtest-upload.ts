import type { IncomingMessage, ServerResponse } from 'node:http';
import { GraphQLError } from 'graphql';
import { may } from '../access/viewer.ts';
import { MAX_UPLOAD_BYTES, UploadTooLarge } from '../backtests/jobs/uploads.ts';
import { identify } from '../graphql/context.ts';
import type { Services } from '../services.ts';
import { OperatorError } from '../support/errors.ts';
import { sendJson } from './messages.ts';

export const BACKTEST_UPLOAD_PATH = '/api/backtest-uploads';

/** Takes a file as the request's body. GraphQL would have to hold all of it in memory. */
export async function receiveBacktestUpload(
  services: Services,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { headers } = request;
  const refuse = (status: number, code: string, message: string): void => {
    // The rest is read and dropped, because a client that is still sending may not look for an answer.
    request.resume();
    if (status === 401) response.setHeader('www-authenticate', 'Bearer');
    sendJson(response, status, { code, message });
  };
  try {
    const { principal } = await identify(services, {
      authorization: headers.authorization,
      headers,
    });
    if (!may({ principal }, 'editPolicy')) {
      return refuse(
        403,
        'FORBIDDEN',
        `The role ${principal.role} may not upload a file to backtest.`,
      );
    }
    if (/^multipart\//i.test(headers['content-type'] ?? '')) {
      return refuse(415, 'INVALID', 'Send the file itself as the body, and not a form.');
    }
    if (Number(headers['content-length']) > MAX_UPLOAD_BYTES)
      throw new UploadTooLarge(MAX_UPLOAD_BYTES);
    const body = request.iterator({ destroyOnReturn: false });
    sendJson(response, 201, await services.backtests.uploads.store(principal.id, body));
  } catch (error) {
    if (error instanceof GraphQLError) refuse(401, 'UNAUTHENTICATED', error.message);
    else if (error instanceof UploadTooLarge) refuse(413, 'TOO_LARGE', error.message);
    else if (error instanceof OperatorError) refuse(400, 'INVALID', error.message);
    // A sender that went away is no fault of the server's.
    else if (!request.readableAborted) throw error;
  }
}
