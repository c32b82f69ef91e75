import { OperatorError } from '../support/errors.ts';

/** With --json, stdout holds one JSON value even when the command cannot do its work. */
export async function run<Options extends { json?: boolean }>(
  options: Options,
  action: (options: Options) => Promise<void>,
): Promise<void> {
  try {
    await action(options);
  } catch (error) {
    const message = error instanceof OperatorError ? error.message : 'The command failed.';
    if (options.json) console.log(JSON.stringify({ ok: false, error: message }));
    throw error;
  }
}
