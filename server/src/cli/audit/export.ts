import { exportLog } from '../../evidence/export.ts';
import { OperatorError } from '../../support/errors.ts';
import { requireLog } from './connect.ts';
import { headOf } from './head.ts';
import { asJson, openOutput, ReaderGone, writeOutput } from './output.ts';

interface ExportOptions {
  out?: string;
  after?: number;
  follow?: boolean;
  checkpointOut?: string;
  json?: boolean;
}

export async function runExport(options: ExportOptions): Promise<void> {
  const { out, after = -1, checkpointOut } = options;
  if (options.json && !out) throw new OperatorError('--json needs --out: stdout holds the events.');
  if (options.follow && checkpointOut) {
    throw new OperatorError('--checkpoint-out needs an export that ends, so not --follow.');
  }
  await using cleanup = new AsyncDisposableStack();
  const { log } = await requireLog(cleanup);
  const state = await log.state();
  if (after >= state.size) {
    throw new OperatorError(`--after is ${after}, but the log's last event is ${state.size - 1}.`);
  }
  const head = checkpointOut ? headOf(state) : null;
  if (state.fault) console.error(`${state.fault} Run: lendgraph audit verify`);
  const stopping = new AbortController();
  if (options.follow) {
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stopping.abort());
  }
  const output = cleanup.use(await openOutput(out));
  const range = { after, size: state.size, follow: options.follow ? stopping.signal : null };
  try {
    const { lastIndex } = await exportLog(log, range, output.write);
    if (head) await writeOutput(checkpointOut, head.note);
    const events = lastIndex - after;
    if (options.json) process.stdout.write(asJson({ events, lastIndex, from: log.name }));
    else
      console.error(`Exported ${events} events from the ${log.name}. Next: --after ${lastIndex}`);
  } catch (error) {
    if (!(error instanceof ReaderGone)) throw error;
  }
}
