import { z } from 'zod';

/** ASCII only, so that no other address turns into this one in lower case. */
const EMAIL = z.email().max(254);

export function isEmail(text: unknown): text is string {
  return EMAIL.safeParse(text).success;
}
