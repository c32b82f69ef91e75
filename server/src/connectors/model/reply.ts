import { z } from 'zod';

export type ModelProblem =
  | 'timeout'
  | 'unreachable'
  | 'rate_limited'
  | 'server_error'
  | 'rejected'
  | 'malformed'
  | 'refusal'
  | 'empty'
  | 'cut_off'
  | 'too_long';

export type Reply = ({ text: string; problem?: never } | { problem: ModelProblem }) & {
  inputTokens?: number;
  outputTokens?: number;
  /** For a reply that is an HTTP error. */
  status?: number;
  retryAfterMs?: number;
};

const tokens = z.int().min(0).max(100_000_000).optional().catch(undefined);
const parts = z.array(z.object({ text: z.string().optional() }));

const COMPLETION = z.object({
  choices: z.array(
    z.object({
      finish_reason: z.string().nullish(),
      message: z.object({
        content: z.union([z.string(), parts]).nullish(),
        refusal: z.string().nullish(),
      }),
    }),
  ),
  usage: z.object({ prompt_tokens: tokens, completion_tokens: tokens }).nullish().catch(null),
});

/** Most models refuse in the text, and not in the protocol's own field. */
const REFUSAL =
  /^(?:(?:I(?:['’]m| am) )?sorry\b|I apologi[sz]e|as an AI\b|(?:unfortunately, )?I(?: can['’]?t| cannot| won['’]t| will not| must decline|(?:['’]m| am) (?:unable|not able))\b)/i;

/** Without the reasoning that some local models put first, and with nothing that cannot be stored. */
function plainText(content: string): string {
  const answer = content.split('</think>').at(-1) ?? '';
  if (answer.trimStart().startsWith('<think>')) return '';
  return answer
    .toWellFormed()
    .replace(/[^\P{Cc}\n\t]|\p{Cf}/gu, '')
    .trim();
}

/** Reads the body of a chat completion, trusting nothing about it. */
export function readReply(body: unknown): Reply {
  const { data } = COMPLETION.safeParse(body);
  if (!data) return { problem: 'malformed' };
  const usage = {
    inputTokens: data.usage?.prompt_tokens,
    outputTokens: data.usage?.completion_tokens,
  };
  const { message, finish_reason: end } = data.choices[0] ?? {};
  const content = message?.content ?? '';
  const text = plainText(
    typeof content === 'string' ? content : content.map((part) => part.text ?? '').join(''),
  );
  if (message?.refusal || end === 'content_filter' || REFUSAL.test(text)) {
    return { ...usage, problem: 'refusal' };
  }
  if (end === 'length') return { ...usage, problem: 'cut_off' };
  return /\p{L}/u.test(text) ? { ...usage, text } : { ...usage, problem: 'empty' };
}
