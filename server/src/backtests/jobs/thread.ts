import { once } from 'node:events';
import { getPriority, setPriority } from 'node:os';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { monitoringNames } from '../../fairness/tally.ts';
import { chunkedSource } from '../../import/bytes.ts';
import { compilePolicy } from '../../policy/index.ts';
import { OperatorError } from '../../support/errors.ts';
import { fileCases } from '../file-cases.ts';
import { type CaseSource, type Policies, runBacktest } from '../run.ts';
import type { Case } from '../trial.ts';
import type { Answers, FromThread, Task } from './messages.ts';

// The entry point of a backtest's worker thread.

const NICENESS = 5;
const LOWEST_PRIORITY = 19;

const port = parentPort as MessagePort;
const tell = (message: FromThread) => port.postMessage(message);

let lastAnswer: Promise<unknown> = Promise.resolve();

/** Questions take turns, so the next message is the answer. A workbook is read ahead of its rows. */
function ask<Kind extends keyof Answers>(
  question: FromThread & { kind: Kind },
): Promise<Answers[Kind]> {
  const answer = lastAnswer.then(async () => {
    tell(question);
    return (await once(port, 'message'))[0];
  });
  lastAnswer = answer;
  return answer;
}

async function* applicationCases(): AsyncGenerator<Case[]> {
  for (let page = await ask({ kind: 'cases' }); page; page = await ask({ kind: 'cases' })) {
    yield page.map(({ applicationId, fields, monitoring, isBad }) => ({
      place: { applicationId },
      fields,
      faults: [],
      monitoring,
      isBad,
    }));
  }
}

async function open(policies: Policies, { input, lowerIsSafer }: Task): Promise<CaseSource> {
  if ('file' in input) {
    const { file, sizeBytes, chunkBytes } = input;
    const bytes = chunkedSource(sizeBytes, chunkBytes, (number) => ask({ kind: 'chunk', number }));
    // The report is stored and read by other staff, and a column can be mapped by mistake.
    return fileCases(bytes, policies, { ...file, lowerIsSafer, quoteCells: false });
  }
  const { candidate, baseline } = policies;
  return {
    ...policies,
    monitoringFields: monitoringNames(baseline ? [candidate, baseline] : [candidate]),
    repayment: input.hasRepayments ? { lowerIsSafer } : null,
    wording: 'form',
    total: input.applications,
    batches: applicationCases(),
    warnings: () => [],
  };
}

function yieldToLiveDecisions(): void {
  // Linux alone keeps a priority per thread. Elsewhere this would slow the whole server.
  if (process.platform !== 'linux') return;
  try {
    setPriority(Math.min(LOWEST_PRIORITY, getPriority() + NICENESS));
  } catch {
    // Some sandboxes refuse it, and the backtest is as right without.
  }
}

try {
  yieldToLiveDecisions();
  const task: Task = workerData;
  const candidate = compilePolicy(task.candidate);
  const baseline = task.baseline === null ? null : compilePolicy(task.baseline);
  const source = await open({ candidate, baseline }, task);
  const report = (rowsDone: number) =>
    tell({ kind: 'progress', rowsDone, rowsTotal: source.total });
  report(0);
  tell({ kind: 'done', findings: await runBacktest(source, report) });
} catch (error) {
  if (!(error instanceof OperatorError)) throw error;
  tell({ kind: 'refused', message: error.message });
}
