import { z } from 'zod';

/** Two attempts and the wait between them must fit into the time that the engine gives a node. */
const MOST_SECONDS = 55;
const TIMEOUT_RULE = `must be a number of seconds above 0 and at most ${MOST_SECONDS}`;

function isPlainAddress(text: string): boolean {
  const url = URL.parse(text);
  return !!url && /^https?:$/.test(url.protocol) && !(url.username || url.password || url.search);
}

export const MODEL_SETTINGS = {
  LLM_BASE_URL: z
    .string()
    .refine(isPlainAddress, 'must look like http://localhost:11434/v1, with no password or query')
    .optional(),
  LLM_MODEL: z.string().max(200, 'must have at most 200 characters').optional(),
  LLM_API_KEY: z
    .string()
    .regex(/^[!-~]+$/, 'must be all ASCII, with no space')
    .optional(),
  LLM_REGION: z
    .string()
    .regex(/^[A-Za-z0-9]+(-[A-Za-z0-9]+)*$/, 'must be a name like eu or us-east-1')
    .optional(),
  LLM_TIMEOUT_SECONDS: z.coerce
    .number(TIMEOUT_RULE)
    .positive(TIMEOUT_RULE)
    .max(MOST_SECONDS, TIMEOUT_RULE)
    .default(20),
};

export type ModelSettings = z.infer<z.ZodObject<typeof MODEL_SETTINGS>>;
