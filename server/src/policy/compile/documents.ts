import { compileExpression } from '../expression/compile-expression.ts';
import type { Scope } from '../expression/scope.ts';
import { documentFact } from '../facts.ts';
import { POLICY_LIMITS } from '../limits.ts';
import type { Rule } from '../policy.ts';
import type { Item } from '../source/item.ts';
import { inWords } from '../text.ts';
import { factRule } from './fact-rules.ts';
import { type Reasons, readReason } from './reasons.ts';
import { checksOf } from './rules.ts';

const KIND = /^[a-z][a-z0-9_]*$/;

/** A hold for each kind of document that a stage requires. */
export function compileDocuments(item: Item | undefined, scope: Scope, reasons: Reasons): Rule[] {
  return (item?.list(POLICY_LIMITS.documentsPerStage) ?? []).flatMap((entry): Rule | [] => {
    const settings = entry.settings(['kind', 'reason'], ['when']);
    const kind = settings.kind?.matching(KIND, 'a name in lower case, like bank_statement');
    const reason = settings.reason && readReason(settings.reason, reasons);
    const when = settings.when && compileExpression(settings.when, scope, 'true or false');
    if (!kind || !reason) return [];
    const label = `${inWords(kind.replaceAll('_', ' '))} attached`;
    const missing: Rule = {
      ...factRule({ fact: documentFact(kind), label, firesAt: false, reason, effect: 'hold' }),
      liftsItself: true,
      documentKind: kind,
    };
    if (!when) return missing;
    const conditions = checksOf(when.term);
    return {
      ...missing,
      ...when,
      term: {
        ...missing.term,
        run(frame) {
          const isMissing = missing.term.run(frame);
          return isMissing === true ? when.term.run(frame) : isMissing;
        },
      },
      checks: (frame) => [...conditions(frame), ...missing.checks(frame)],
    };
  });
}
