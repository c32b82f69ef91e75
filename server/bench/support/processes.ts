import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Queryable } from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import { API_KEY } from './caller.ts';

export const MAIN = fileURLToPath(new URL('../../src/cli/main.ts', import.meta.url));

export interface Served extends AsyncDisposable {
  url: string;
  pid: number | undefined;
}

/** A script in a process of its own, once it has printed `ready at URL`. */
export async function serve(args: string[], env: NodeJS.ProcessEnv): Promise<Served> {
  const { NODE_OPTIONS } = process.env;
  const child = spawn(process.execPath, args, {
    env: { NODE_OPTIONS, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'close');
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (text) => {
      const found = /ready at (\S+)/.exec(String(text))?.[1];
      if (found) resolve(found);
    });
    ended.then(() => reject(new Error(`${args[0]} did not start`)));
  });
  return {
    url,
    pid: child.pid,
    async [Symbol.asyncDispose]() {
      child.kill('SIGTERM');
      await ended;
    },
  };
}

export function serveLendgraph(databaseUrl: string): Promise<Served> {
  return serve([MAIN, 'serve'], {
    PORT: '0',
    DATABASE_URL: databaseUrl,
    MASTER_KEY: randomBytes(32).toString('base64'),
    ADMIN_API_KEY: API_KEY,
    LOG_LEVEL: 'warn',
  });
}

export async function allSealed(db: Queryable): Promise<void> {
  while ((await db.execute(sql`select from audit_pending limit 1`)).length > 0) await sleep(10);
}
