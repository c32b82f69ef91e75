import { z } from 'zod';

const SMTP_RULE = 'must look like smtp://user:password@host:587, or smtps:// for port 465';

function isMailServer(text: string): boolean {
  const url = URL.parse(text);
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol) || url.search || url.pathname.length > 1) {
    return false;
  }
  try {
    return decodeURIComponent(url.username + url.password) !== undefined;
  } catch {
    return false;
  }
}

export const MAIL_SETTINGS = {
  SMTP_URL: z.string().refine(isMailServer, SMTP_RULE).optional(),
  SMTP_FROM: z.email('must be an email address').optional(),
  SMTP_ALLOW_PLAINTEXT: z.stringbool('must be true or false').default(false),
};

export type MailSettings = z.infer<z.ZodObject<typeof MAIL_SETTINGS>>;

export function missingForMail({ SMTP_URL, SMTP_FROM }: NodeJS.ProcessEnv): string[] {
  return SMTP_URL && !SMTP_FROM ? ['SMTP_FROM must be set, as SMTP_URL is'] : [];
}
