import { randomBytes } from 'node:crypto';
import { addPerson } from '../../src/access/principals.ts';
import { systemCause } from '../../src/audit/events.ts';
import { startServer } from '../../src/server.ts';
import { readSettings } from '../../src/settings.ts';
import { createLogger } from '../../src/support/logger.ts';
import { apiClient } from './api.ts';
import { createDatabase } from './database.ts';

export const ADMIN = {
  ADMIN_API_KEY: 'test-admin-key',
  ADMIN_EMAIL: 'admin@example.com',
  ADMIN_PASSWORD: 'test-admin-password',
};

/** The settings of a deployment with a database of its own. */
export async function newDeployment() {
  return {
    ...ADMIN,
    PORT: '0',
    DATABASE_URL: await createDatabase(),
    MASTER_KEY: randomBytes(32).toString('base64'),
  };
}

/** The real server, in this process. Give it another's `env` for a second one on that database. */
export async function startTestServer({ env, ...options } = {}) {
  const deployment = env ?? (await newDeployment());
  const logLines = [];
  const log = createLogger(deployment.LOG_LEVEL ?? 'info', {
    write(line) {
      logLines.push(line);
      if (process.env.TEST_LOG) console.error(line);
    },
  });
  const server = await startServer(readSettings(deployment), {
    log,
    onFirstAdmin() {},
    ...options,
  });
  const adminKey = deployment.ADMIN_API_KEY;
  const admin = apiClient(server.url, adminKey);
  return {
    ...server,
    env: deployment,
    /** The settings with which it comes back on the same port. */
    restartEnv: { ...deployment, PORT: new URL(server.url).port },
    logLines,
    adminKey,
    admin,
    /** Someone who can sign in. */
    async addPerson(role, name = `Test ${role.toLowerCase()}`) {
      const email = `${role.toLowerCase()}-${randomBytes(4).toString('hex')}@example.com`;
      const person = { name, email, role, password: 'a-test-password' };
      await addPerson(server.services.db, person, systemCause());
      return person;
    },
    /** A client with a new service key of this role. */
    async as(role, name = `A ${role.toLowerCase()}`) {
      const { apiKeyCreate } = await admin.query(
        `mutation ($input: ApiKeyCreateInput!) {
          apiKeyCreate(input: $input) { secret apiKey { id } }
        }`,
        { input: { name, role } },
      );
      return { ...apiClient(server.url, apiKeyCreate.secret), keyId: apiKeyCreate.apiKey.id };
    },
  };
}
