import { channel } from 'node:diagnostics_channel';

/** The moments around each commit and outside call of a run, at which a crash is worth testing. */
export const FAULT_POINTS = [
  'intake.before-commit',
  'intake.after-commit',
  'job.taken',
  'call.before',
  'call.after',
  'run.before-commit',
  'run.after-commit',
  'seal.before-commit',
  'seal.after-commit',
] as const;

export const FAULT_CHANNEL = 'lendgraph:fault-point';

const points = channel(FAULT_CHANNEL);

/** Does nothing, unless a test has loaded a subscriber into the process. */
export function faultPoint(name: (typeof FAULT_POINTS)[number]): void {
  points.publish(name);
}
