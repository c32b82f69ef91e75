import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Client } from '../src/cli/client.ts';

export const MAIN = fileURLToPath(new URL('../src/cli/main.ts', import.meta.url));

const API_KEY = 'benchmark-key';
const CALLERS = 32;
const WARM_UP_MS = 5_000;
const MEASURED_MS = 15_000;

const SUBMIT = `mutation ($fields: JSON!) {
  applicationSubmit(input: { product: "fintech", fields: $fields, waitSeconds: 60 }) {
    application { decision { outcome } }
  }
}`;
const FIELDS = {
  applicantId: 'applicant',
  country: 'KE',
  kycPassed: true,
  incomeMonthly: 120_000,
  requestedAmount: 300_000,
  creditScore: 680,
};

interface Answer {
  applicationSubmit: { application: { decision: { outcome: string } | null } | null };
}

async function decideFor(client: Client, durationMs: number): Promise<number> {
  const startedMs = performance.now();
  let decided = 0;
  async function call(): Promise<void> {
    while (performance.now() - startedMs < durationMs) {
      const { application } = (await client.request<Answer>(SUBMIT, { fields: FIELDS }))
        .applicationSubmit;
      if (application?.decision?.outcome !== 'APPROVED') throw new Error('A decision was wrong');
      decided += 1;
    }
  }
  await Promise.all(Array.from({ length: CALLERS }, call));
  return decided / ((performance.now() - startedMs) / 1_000);
}

/** Decisions a second of a real server with fsync on, for callers who each wait for theirs. */
export async function liveRate(dataDir: string): Promise<number> {
  const server = spawn(process.execPath, [MAIN, 'serve'], {
    env: { PORT: '0', DATA_DIR: dataDir, ADMIN_API_KEY: API_KEY },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'close');
  try {
    const url = await new Promise<string>((resolve, reject) => {
      server.stdout.on('data', (text) => {
        const found = /ready at (\S+)/.exec(String(text))?.[1];
        if (found) resolve(found);
      });
      ended.then(() => reject(new Error('The server did not start')));
    });
    using client = new Client({ url, apiKey: API_KEY });
    await decideFor(client, WARM_UP_MS);
    return await decideFor(client, MEASURED_MS);
  } finally {
    server.kill('SIGTERM');
    await ended;
  }
}
