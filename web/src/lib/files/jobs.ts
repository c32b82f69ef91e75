import type { StateInWords } from '../format/status.ts';

/** Of an import or a backtest. */
export const JOB_STATUSES = {
  QUEUED: { word: 'Queued', tone: 'accent' },
  RUNNING: { word: 'Running', tone: 'accent' },
  COMPLETED: { word: 'Completed', tone: 'good' },
  FAILED: { word: 'Failed', tone: 'bad' },
  CANCELLED: { word: 'Cancelled', tone: 'neutral' },
} satisfies Record<string, StateInWords>;

export const isUnderWay = ({ status }: { status: keyof typeof JOB_STATUSES }): boolean =>
  status === 'QUEUED' || status === 'RUNNING';
