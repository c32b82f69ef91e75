import { UNREACHABLE } from '#lib/api/api.ts';

export interface Summary {
  rows: number;
  recorded: number;
  repeated: number;
  refused: number;
  refusals: { line: number; message: string }[];
  warnings: string[];
}

/** Throws an error whose message is fit to show. */
export async function uploadRepayments(
  file: File,
  options: Record<string, string>,
): Promise<Summary> {
  const query = new URLSearchParams(Object.entries(options).filter(([, value]) => value.trim()));
  const headers = { 'content-type': 'application/octet-stream' };
  const request = { method: 'POST', headers, body: file };
  const response = await fetch(`/api/repayments?${query}`, request).catch(() => null);
  if (!response) throw new Error(`${UNREACHABLE} If the file has changed, choose it again.`);
  const body = await response.json().catch(() => null);
  if (response.ok && body) return body;
  throw new Error(body?.message ?? `The server answered with the status ${response.status}.`);
}
