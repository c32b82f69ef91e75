import { UNREACHABLE } from './api.ts';

/** Sends a file, or a form of files, as a request's body. Throws an error whose message is fit to show. */
export async function postFile<Answer>(path: string, file: Blob | FormData): Promise<Answer> {
  const headers = file instanceof Blob ? { 'content-type': 'application/octet-stream' } : undefined;
  const response = await fetch(path, { method: 'POST', headers, body: file }).catch(() => null);
  if (!response) throw new Error(`${UNREACHABLE} If the file has changed, choose it again.`);
  const body = await response.json().catch(() => null);
  if (response.ok && body) return body;
  throw new Error(body?.message ?? `The server answered with the status ${response.status}.`);
}
