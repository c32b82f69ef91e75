import { resolve } from 'node:path';
import { z } from 'zod';
import { MAIL_SETTINGS, missingForMail } from './connectors/mail/settings.ts';
import { MODEL_SETTINGS } from './connectors/model/settings.ts';
import { readScoringSettings, type ServiceSettings } from './connectors/scoring/settings.ts';
import { KEY_BYTES } from './keys/cipher.ts';
import { OperatorError } from './support/errors.ts';

const PORT_RULE = 'must be a whole number from 0 to 65535';

const port = z
  .string()
  .regex(/^\d+$/, PORT_RULE)
  .transform(Number)
  .pipe(z.number().max(65_535, PORT_RULE));

const masterKey = z
  .base64(`must be ${KEY_BYTES} bytes in base64. Make one with: openssl rand -base64 ${KEY_BYTES}`)
  .transform((text): Buffer => Buffer.from(text, 'base64'))
  .refine(
    (key) => key.length === KEY_BYTES,
    `must be ${KEY_BYTES} bytes in base64. Make one with: openssl rand -base64 ${KEY_BYTES}`,
  );

const databaseUrl = z
  .string()
  .refine(
    (text) => /^postgres(ql)?:\/\//.test(text) && URL.canParse(text),
    'must look like postgres://user:password@host:5432/database',
  );

const COUNT_RULE = 'must be a whole number above 0';
const count = z
  .string()
  .regex(/^[1-9]\d{0,8}$/, COUNT_RULE)
  .transform(Number);

export const SERVER_ROLES = ['api', 'worker', 'all'] as const;
export type ServerRole = (typeof SERVER_ROLES)[number];

const LOG_LEVELS = ['silent', 'error', 'warn', 'info', 'debug'] as const;

const SETTINGS = z.object({
  PORT: port.default(4000),
  HOST: z.string().default('127.0.0.1'),
  PUBLIC_URL: z
    .url({ protocol: /^https?$/, error: 'must look like https://loans.example.com' })
    .transform((url) => new URL(url).origin)
    .optional(),
  CLIENT_ADDRESS_HEADER: z
    .string()
    .regex(/^[\w-]+$/, "must be a header's name, such as X-Forwarded-For")
    .toLowerCase()
    .optional(),
  NODE_ENV: z.string().optional(),
  DATA_DIR: z
    .string()
    .default('.lendgraph')
    .transform((path) => resolve(path)),
  DATABASE_URL: databaseUrl.optional(),
  MASTER_KEY: masterKey.optional(),
  NEW_MASTER_KEY: masterKey.optional(),
  ADMIN_EMAIL: z.email('must be an email address').optional(),
  ADMIN_PASSWORD: z
    .string()
    .min(8, 'must have at least 8 characters')
    .max(128, 'must have at most 128 characters')
    .optional(),
  ADMIN_API_KEY: z
    .string()
    .regex(/^[!-~]{8,}$/, 'must have at least 8 characters, all ASCII and none a space')
    .optional(),
  OIDC_ISSUER: z.url({ protocol: /^https?$/, error: 'must be a URL' }).optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_NAME: z.string().default('single sign-on'),
  RETENTION_MONTHS: z
    .string()
    .regex(/^\d{1,3}$/, 'must be a whole number from 0 to 999')
    .transform(Number)
    .default(25),
  NOTICE_DUE_DAYS: z
    .string()
    .regex(/^[1-9]\d{0,2}$/, 'must be a whole number from 1 to 999')
    .transform(Number)
    .default(30),
  POLICY_SECOND_APPROVAL: z.stringbool('must be true or false').default(true),
  WEBHOOK_ALLOW_PRIVATE: z.stringbool('must be true or false').default(false),
  REQUESTS_PER_SECOND: count.default(2_000),
  SUBSCRIPTIONS_PER_CALLER: count.default(5_000),
  WORKFLOWS: z
    .string()
    .default('')
    .transform((list) =>
      list.split(',').flatMap((path) => (path.trim() ? resolve(path.trim()) : [])),
    ),
  ...MODEL_SETTINGS,
  ...MAIL_SETTINGS,
  LOG_LEVEL: z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`).default('info'),
});

export const SETTING_NAMES = Object.keys(SETTINGS.shape);

const OIDC_SETTINGS = ['OIDC_ISSUER', 'OIDC_CLIENT_ID', 'OIDC_CLIENT_SECRET'];

export type Settings = z.infer<typeof SETTINGS> & { SCORING: Map<string, ServiceSettings> };

/** An empty variable counts as unset. A message never repeats a value, as it may be a secret. */
export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value !== ''));
  const { data, error } = SETTINGS.safeParse(given);
  const scoring = readScoringSettings(given);
  const faults = [
    ...(error?.issues ?? []).map(({ path, message }) => `${path.join('.')} ${message}`),
    ...missingForOidc(given),
    ...missingForMail(given),
    ...scoring.faults,
  ];
  if (data && faults.length === 0) return { ...data, SCORING: scoring.services };
  throw new OperatorError(faults.join('\n'));
}

function missingForOidc(given: NodeJS.ProcessEnv): string[] {
  const present = [...OIDC_SETTINGS, 'OIDC_NAME'].find((name) => given[name]);
  if (!present) return [];
  return OIDC_SETTINGS.filter((name) => !given[name]).map(
    (name) => `${name} must be set for sign-in through OIDC, as ${present} is`,
  );
}
