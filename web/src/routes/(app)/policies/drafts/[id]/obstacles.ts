import { counted } from '#lib/format/words.ts';
import type { Draft, PolicyCheck } from './operations.ts';

/** What decides whether a step is open. Each function gives the reason why not, or null. */
export interface Standing {
  draft: Draft;
  check: PolicyCheck | undefined;
  isChecked: boolean;
  isDirty: boolean;
  mayEdit: boolean;
}

export const failingExamples = (check: PolicyCheck | undefined): number =>
  check?.examples.filter(({ passed }) => !passed).length ?? 0;

/** To a backtest or a shadow, which take the stored text and do not mind a failing example. */
export function obstacleToTrial({
  draft,
  check,
  isChecked,
  isDirty,
  mayEdit,
}: Standing): string | null {
  if (draft.status !== 'OPEN') return `This draft is ${draft.status.toLowerCase()}.`;
  if (!mayEdit) return 'This takes a compliance officer or an administrator.';
  if (isDirty) return 'Save your changes first.';
  if (!check || !isChecked) return 'The text has not been checked yet.';
  return check.faults.length > 0 ? `Mend ${counted(check.faults.length, 'fault')} first.` : null;
}

function obstacleToRelease(standing: Standing): string | null {
  const { draft, check } = standing;
  const failing = failingExamples(check);
  return (
    obstacleToTrial(standing) ??
    (failing > 0 ? `Mend ${counted(failing, 'failing example')} first.` : null) ??
    (draft.hash === draft.product?.policyVersion.hash
      ? 'Nothing differs from the live version yet.'
      : null)
  );
}

export function obstacleToApproval(standing: Standing): string | null {
  return obstacleToRelease(standing) ?? standing.draft.obstacleToApproval;
}

export function obstacleToPublishing(standing: Standing): string | null {
  const wait = standing.draft.needsApproval ? 'A second person must approve it first.' : null;
  return obstacleToRelease(standing) ?? standing.check?.serviceObstacles[0] ?? wait;
}
