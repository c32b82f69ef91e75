const FAILED = 'Single sign-on failed. An administrator can find the cause in the server’s log.';

const MESSAGES = new Map([
  ['NO_ACCESS', 'That account has no access here. Ask an administrator to add you.'],
  ['EMAIL_NOT_VERIFIED', 'Your sign-in provider has not verified your email.'],
  ['PROVIDER_DENIED', 'The sign-in was cancelled, or your provider refused it.'],
  [
    'PROVIDER_UNAVAILABLE',
    'Your sign-in provider cannot be reached. Try again, or use a password.',
  ],
  ['EXPIRED', 'That sign-in has expired, or began in another browser. Try again.'],
  ['NOT_CONFIGURED', 'Single sign-on is not set up here. Use your password.'],
]);

/** The code comes from the URL, which anyone can write, so it is never shown itself. */
export const describeOidcError = (code: string): string => MESSAGES.get(code) ?? FAILED;
