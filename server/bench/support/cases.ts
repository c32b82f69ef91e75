export interface Case {
  fields: Record<string, string | number | boolean>;
  outcome: 'APPROVED' | 'DECLINED';
}

const GIVEN_NAMES = ['Wanjiru', 'Otieno', 'Achieng', 'Kato', 'Nakato', 'Mutua', 'Amina', 'Baraka'];
const FAMILY_NAMES = ['Kamau', 'Odhiambo', 'Mugisha', 'Namukasa', 'Chebet', 'Okello', 'Wekesa'];

/** `fintech`'s rules, written apart from the evaluator. Null where a person would decide. */
function outcomeOf(
  kycPassed: boolean,
  creditScore: number,
  amount: number,
  income: number,
): Case['outcome'] | null {
  if (!kycPassed) return 'DECLINED';
  // Whole numbers throughout: the score, rounded, is the floor of this over 24 times the income.
  const score = Math.floor(
    (24 * income * creditScore - 200 * amount + 12 * income) / (24 * income),
  );
  if (score < 550) return 'DECLINED';
  return score < 650 || amount > 6 * income ? null : 'APPROVED';
}

/** Invented `fintech` applications that the policy decides by itself. About a third are declined. */
export function* fintechCases(): Generator<Case, never> {
  for (let number = 0; ; number += 1) {
    const incomeMonthly = 40_000 + ((number * 7_919) % 160_000);
    const requestedAmount = 20_000 + ((number * 104_729) % 400_000);
    const creditScore = 480 + ((number * 31) % 370);
    const kycPassed = number % 20 !== 0;
    const outcome = outcomeOf(kycPassed, creditScore, requestedAmount, incomeMonthly);
    if (!outcome) continue;
    const fields = {
      applicantId: `applicant-${number}`,
      fullName: `${GIVEN_NAMES[number % GIVEN_NAMES.length]} ${FAMILY_NAMES[number % FAMILY_NAMES.length]}`,
      country: number % 2 === 0 ? 'KE' : 'UG',
      kycPassed,
      incomeMonthly,
      requestedAmount,
      creditScore,
    };
    yield { fields, outcome };
  }
}
