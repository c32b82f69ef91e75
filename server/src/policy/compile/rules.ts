import { compileExpression } from '../expression/compile-expression.ts';
import { testsOf } from '../expression/logic.ts';
import type { Scope } from '../expression/scope.ts';
import { type Frame, formatOf, recorded, type Term, type Test } from '../expression/term.ts';
import type { Rule } from '../policy.ts';
import type { Item } from '../source/item.ts';
import type { Check, Reading } from '../types.ts';
import { type Reasons, readReason } from './reasons.ts';
import { basisOf } from './values.ts';

/** Null if the rule has a fault, which has then been recorded. */
export function compileRule(item: Item, scope: Scope, reasons: Reasons): Rule | null {
  const settings = item.settings(['when', 'then', 'reason'], ['final', 'secondApproval']);
  const when = settings.when && compileExpression(settings.when, scope, 'true or false');
  const effect = settings.then?.oneOf(['decline', 'refer', 'hold']);
  const reason = settings.reason && readReason(settings.reason, reasons);
  const isFinal = settings.final?.flag() ?? false;
  const secondApproval = settings.secondApproval?.flag() ?? false;
  if (isFinal && effect && effect !== 'decline') {
    settings.final?.fault('Only a decline can be final.');
  }
  if (secondApproval && effect === 'decline') {
    settings.secondApproval?.fault('Only a rule that refers or holds can need a second approval.');
  }
  if (!when || !effect || !reason) return null;
  return {
    ...when,
    reason,
    effect,
    blocksApproval: isFinal || effect === 'hold',
    secondApproval,
    basis: basisOf(when, scope),
    checks: checksOf(when.term),
  };
}

export function checksOf(condition: Term): Rule['checks'] {
  const tests = withoutRepeats(testsOf(condition));
  return (frame) => tests.map((test) => checkOf(test, frame));
}

/** Drops a lone subject that another test shows anyway, such as the guard of `has(a) && a > 1`. */
function withoutRepeats(tests: Test[]): Test[] {
  const shown = new Set(
    tests.flatMap(({ subject, against }) => (against ? [subject, against.threshold] : [])),
  );
  return tests.filter(({ subject, against }) => {
    const isRepeat = !against && shown.has(subject);
    shown.add(subject);
    return !isRepeat;
  });
}

function checkOf({ subject, against }: Test, frame: Frame): Check {
  if (!against) return { subject: readingOf(subject, frame) };
  return {
    subject: readingOf(subject, frame, against.threshold),
    operator: against.operator,
    threshold: readingOf(against.threshold, frame, subject),
  };
}

function readingOf(term: Term, frame: Frame, comparedWith?: Term): Reading {
  const value = recorded(term.run(frame));
  return { label: term.label, format: formatOf(term, comparedWith), value };
}
