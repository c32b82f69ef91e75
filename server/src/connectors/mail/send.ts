import { Socket } from 'node:net';
import type { MailSettings } from './settings.ts';

const TIMEOUT_MS = 20_000;

export interface Mail {
  /** The same for every attempt, so that a mailbox can drop a repeat. */
  id: string;
  senderName: string;
  replyTo?: string;
  to: string;
  subject: string;
  text: string;
  html: string;
  attachment: { filename: string; content: Buffer };
}

export interface MailFailure {
  /** Never the server's own words, which repeat the address. */
  problem: string;
  isFinal: boolean;
}

interface SmtpError {
  code?: string;
  command?: string;
  responseCode?: number;
}

const TIMED_OUT: SmtpError = { code: 'ETIMEDOUT' };

function failureOf({ code, command, responseCode }: SmtpError): MailFailure {
  const answer = responseCode ? ` (${responseCode})` : '';
  const isPermanent = (responseCode ?? 0) >= 500;
  if (command === 'RCPT TO' || command === 'DATA') {
    const what = command === 'DATA' ? 'the message' : "the applicant's address";
    return { problem: `The mail server refused ${what}${answer}.`, isFinal: isPermanent };
  }
  // An operator can mend the others, so they are tried again.
  const problems: Record<string, string | undefined> = {
    EAUTH: `The mail server refused the login in SMTP_URL${answer}.`,
    ETLS: 'The mail server does not offer TLS. SMTP_ALLOW_PLAINTEXT sends without it.',
    EENVELOPE: `The mail server refused SMTP_FROM${answer}.`,
    ETIMEDOUT: 'The mail server did not answer in time.',
  };
  const unreached = `The mail server could not be reached, or its certificate is not trusted${answer}.`;
  return { problem: problems[code ?? ''] ?? unreached, isFinal: false };
}

/** Null once the server has accepted it. */
export async function sendMail(
  { SMTP_URL = '', SMTP_FROM = '', SMTP_ALLOW_PLAINTEXT }: MailSettings,
  { id, senderName, replyTo, to, attachment, ...content }: Mail,
  signal: AbortSignal,
): Promise<MailFailure | null> {
  const { protocol, hostname, port, username, password } = new URL(SMTP_URL);
  const secure = protocol === 'smtps:';
  const { createTransport } = await import('nodemailer');
  if (signal.aborted) return failureOf(TIMED_OUT);
  const socket = new Socket();
  const abort = () => socket.destroy(new Error('Given up'));
  signal.addEventListener('abort', abort);
  const transport = createTransport({
    socket: socket.on('error', () => {}),
    host: hostname.replace(/^\[|\]$/g, ''),
    port: Number(port) || (secure ? 465 : 587),
    secure,
    requireTLS: !SMTP_ALLOW_PLAINTEXT,
    // Where plain text would do, so does a certificate that nobody vouches for.
    tls: { rejectUnauthorized: secure || !SMTP_ALLOW_PLAINTEXT },
    ...(username && {
      auth: { user: decodeURIComponent(username), pass: decodeURIComponent(password) },
    }),
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });
  try {
    await transport.sendMail({
      ...content,
      messageId: `<${id}@${SMTP_FROM.split('@').at(-1)}>`,
      from: { name: senderName, address: SMTP_FROM },
      to: { name: '', address: to },
      replyTo,
      headers: { 'Auto-Submitted': 'auto-generated' },
      attachments: [attachment],
    });
    return null;
  } catch (error) {
    return failureOf(signal.aborted ? TIMED_OUT : (error as SmtpError));
  } finally {
    signal.removeEventListener('abort', abort);
  }
}
