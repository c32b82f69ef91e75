import { messageOf, UNREACHABLE } from '../api/api.ts';

const MOST_BYTES = 200_000_000;

async function send(path: string, file: File, signal: AbortSignal): Promise<string> {
  if (file.size > MOST_BYTES) throw new Error('A file can have 200 MB at most.');
  const headers = { 'content-type': 'application/octet-stream' };
  const request = { method: 'POST', headers, body: file, signal };
  const response = await fetch(path, request).catch(() => null);
  if (!response) throw new Error(UNREACHABLE);
  const body: { id?: string; message?: string } | null = await response.json().catch(() => null);
  if (response.ok && body?.id) return body.id;
  throw new Error(body?.message ?? `The server answered with the status ${response.status}.`);
}

/** Sends whichever file is chosen to the server. Make it while a component starts. */
export class Upload {
  file = $state.raw<File>();
  /** Set once the server has the file. */
  id = $state<string>();
  error = $state<string>();

  constructor(path: string) {
    $effect(() => {
      this.id = undefined;
      this.error = undefined;
      if (!this.file) return;
      const aborter = new AbortController();
      send(path, this.file, aborter.signal).then(
        (id) => {
          if (!aborter.signal.aborted) this.id = id;
        },
        (error) => {
          if (!aborter.signal.aborted) this.error = messageOf(error);
        },
      );
      return () => aborter.abort();
    });
  }

  get isSending(): boolean {
    return !!this.file && !this.id && !this.error;
  }
}
