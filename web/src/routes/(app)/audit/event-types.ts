import { humanize } from '#lib/format/words.ts';

/** Each type's name, and what it means. */
const WORDS: Record<string, [name: string, meaning: string]> = {
  'application.submitted': ['Application submitted', 'An application was accepted and stored.'],
  'application.revealed': [
    'Applicant revealed',
    "Staff looked at an applicant's identifying fields.",
  ],
  'application.contested': [
    'Decision contested',
    'An automatic decline was sent to a person, in a new run.',
  ],
  'run.started': ['Run started', 'A run was queued at the start of its graph.'],
  'node.started': ['Node started', 'A step of a run began.'],
  'node.finished': ['Node finished', 'A step of a run ended, and the next was chosen.'],
  'run.paused': ['Run paused', 'A run began to wait for a person.'],
  'run.resumed': ['Run resumed', 'A pause was answered or ran out, or a failed run was retried.'],
  'run.completed': ['Run completed', 'A run reached its end.'],
  'run.attempt_failed': ['Attempt failed', 'An attempt at a run failed, and another follows.'],
  'run.failed': ['Run failed', 'A run ran out of attempts.'],
  'run.cancelled': ['Run cancelled', 'An administrator ended a run, with no decision.'],
  'case.claimed': ['Case claimed', 'A case was claimed, or given to a reviewer.'],
  'case.released': ['Case released', 'A claim was given up, and the case is free.'],
  'case.claim_lapsed': ['Claim lapsed', 'A claim ran out, and the case is free.'],
  'case.escalated': ['Case escalated', 'A case passed its deadline, and was freed of any claim.'],
  'note.added': ['Note added', 'Staff wrote a note on a case. Its text is on the run page.'],
  'offer.made': ['Offer made', 'An approval or a counteroffer held out terms.'],
  'offer.accepted': ['Offer accepted', 'The applicant took an offer.'],
  'offer.turned_down': ['Offer turned down', 'The applicant did not want an offer.'],
  'offer.expired': ['Offer expired', 'An offer had no answer in time.'],
  'repayment.recorded': ['Repayment event recorded', 'A servicer said what became of a loan.'],
  'repayment.voided': ['Repayment event voided', 'A mistaken event was taken back.'],
  'case_file.created': ['Case file made', "An application's record was exported as a case file."],
  'application.erased': ['Application erased', "An applicant's personal data was erased."],
  'legal_hold.placed': ['Legal hold placed', 'An application is kept from erasure.'],
  'legal_hold.released': ['Legal hold released', 'An application can be erased again.'],
  'master_key.rotated': ['Master key rotated', 'An operator replaced the master key.'],
  'fairness.screened': ['Fairness screened', "A product's decisions were compared across groups."],
  'alert.raised': ['Alert raised', "A product's decisions left their baseline."],
  'alert.cleared': ['Alert cleared', 'The cause of an alert has passed.'],
  'import.started': ['Import started', 'A file of applications, or a dry run of one, was queued.'],
  'import.ended': ['Import ended', 'An import was completed, failed or was cancelled.'],
  'import.mapping_saved': ['Mapping saved', 'A way to read a kind of file was saved.'],
  'import.mapping_deleted': ['Mapping deleted', 'A saved way to read a kind of file was deleted.'],
  'backtest.started': ['Backtest started', 'A policy began to be tried on past applications.'],
  'backtest.cancelled': ['Backtest cancelled', 'A backtest was stopped before its end.'],
  'shadow.started': ['Shadow started', 'A draft began to assess applications, without deciding.'],
  'shadow.stopped': ['Shadow stopped', 'A draft stopped assessing applications.'],
  'policy_draft.created': ['Policy draft created', 'A draft of a policy was begun.'],
  'policy_draft.changed': ['Policy draft changed', 'A draft of a policy was edited.'],
  'policy_draft.approved': ['Policy draft approved', 'A draft was approved for publishing.'],
  'policy_draft.published': ['Policy draft published', 'A draft became the live policy.'],
  'policy_draft.discarded': ['Policy draft discarded', 'A draft was given up.'],
  'policy.published': ['Policy published', 'A new policy version began to decide applications.'],
  'principal.added': ['Person or service added', 'A person, partner or service was given access.'],
  'principal.disabled': ['Access disabled', 'A person or service was shut out.'],
  'principal.enabled': ['Access enabled', 'A person or service was let back in.'],
  'principal.role_changed': ['Role changed', 'A person was given another role.'],
  'password.changed': ['Password changed', 'A person changed their own password.'],
  'password.change_refused': [
    'Password change refused',
    'The current password that was given was wrong.',
  ],
  'password.reset': ['Password reset', 'An administrator gave a person a new password.'],
  'session.started': ['Signed in', 'A person signed in.'],
  'session.refused': ['Sign-in refused', 'A sign-in as a known person failed.'],
  'session.ended': ['Signed out', 'A person signed out.'],
  'api_key.created': ['API key created', 'A key was made.'],
  'api_key.rotated': ['API key rotated', 'A key was replaced by a new one.'],
  'api_key.revoked': ['API key revoked', 'A key was stopped for good.'],
  'admin.recovered': [
    'Administrator recovered',
    "An administrator's access was restored from the command line.",
  ],
  'log.adopted': [
    'Audit log adopted',
    'An operator accepted a log that did not match its signed head.',
  ],
};

/** An event of a type that is not listed is still named, by its type. */
export const nameOfEvent = (type: string): string => WORDS[type]?.[0] ?? humanize(type);
export const meaningOfEvent = (type: string): string | undefined => WORDS[type]?.[1];

export const EVENT_TYPES = Object.keys(WORDS).map((value) => ({
  value,
  label: nameOfEvent(value),
}));
