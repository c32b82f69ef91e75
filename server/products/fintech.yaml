# A starting point for a lender's own policy, not lending advice. See docs/policies.md.
product: fintech
name: Digital loan
description: Digital lending in Kenya and Uganda, with eligibility checks and a risk score.
currency: { value: USD, by: country, overrides: { KE: KES, UG: UGX } }

fields:
  applicantId:
    type: text
    class: identifying
    label: Applicant ID
    description: The partner's own reference for the applicant.
    example: customer-2001
  requestedAmount: { type: money, above: 0, example: 300000 }
  country: { type: country, example: KE }
  kycPassed:
    type: boolean
    label: KYC passed
    description: Whether the applicant's identity has been verified.
    example: true
  incomeMonthly: { type: money, above: 0, label: Monthly income, example: 120000 }
  creditScore:
    type: integer
    min: 0
    max: 1000
    default: 500
    description: The bureau score. Leave it out for an applicant with no credit file.
    example: 680
  age: { type: integer, min: 0, optional: true, unit: years, example: 38 }

  fullName: { type: text, class: identifying, optional: true, example: Wanjiru Otieno }
  dateOfBirth: { type: date, class: identifying, optional: true, example: 1988-04-12 }
  email: { type: email, class: identifying, optional: true, example: wanjiru@example.com }
  address: { type: text, class: identifying, optional: true, example: "8 Sample Road, Nairobi" }
  taxId: { type: text, class: identifying, optional: true, label: Tax ID, example: 000-12-3456 }
  channel: { type: text, optional: true, description: How the application arrived., example: web }
  race: { type: text, class: monitoring, optional: true, example: not provided }
  ethnicity: { type: text, class: monitoring, optional: true, example: not provided }
  sex: { type: text, class: monitoring, optional: true, example: not provided }

parameters:
  supportedCountries: [KE, UG]
  minimumAge: 18
  pointsPerYearOfIncome:
    value: 100
    description: Taken off the credit score for each year of income that is borrowed.
  declineBelow: { value: 550, label: Decline cut-off }
  approveAt: { value: 650, label: Approval cut-off }
  autoLimitMonths:
    value: 6
    label: Months of income
    description: The most that is lent without a review, in months of income.

reasons:
  KYC_FAILED: Identity could not be verified
  UNSUPPORTED_JURISDICTION: This loan is not offered in the applicant's country
  UNDER_AGE: The applicant is below the minimum age
  LOW_RISK_SCORE: The credit score is too low for the amount requested
  BORDERLINE_SCORE: The credit score is marginal for the amount requested
  AMOUNT_ABOVE_AUTO_LIMIT: The amount requested is high for the monthly income
  SANCTIONS_MATCH:
    text: The applicant's name matches an entry of a sanctions list
    tellApplicant: INFORMATION_NOT_VERIFIED
  INFORMATION_NOT_VERIFIED: The information in the application could not be verified

review: { dueIn: 4 hours, claimFor: 30 minutes, informationDueIn: 14 days }

stages:
  - name: screening
    screen: { reason: SANCTIONS_MATCH }

  - name: compliance
    rules:
      - when: "!kycPassed"
        then: decline
        reason: KYC_FAILED
        final: true
      - when: "!(country in supportedCountries)"
        then: decline
        reason: UNSUPPORTED_JURISDICTION
        final: true
      - when: has(age) && age < minimumAge
        then: decline
        reason: UNDER_AGE
        final: true

  - name: scoring
    values:
      score: round(creditScore - pointsPerYearOfIncome * requestedAmount / (12 * incomeMonthly))
      autoLimit:
        value: autoLimitMonths * incomeMonthly
        label: Automatic approval limit
        format: money
    rules:
      - when: score < declineBelow
        then: decline
        reason: LOW_RISK_SCORE
      - when: score >= declineBelow && score < approveAt
        then: refer
        reason: BORDERLINE_SCORE
      - when: requestedAmount > autoLimit
        then: refer
        reason: AMOUNT_ABOVE_AUTO_LIMIT

# A notice names these in place of the score, the greatest loss of points first.
notice:
  scores:
    - reasons: [LOW_RISK_SCORE, BORDERLINE_SCORE]
      factors:
        - text: The credit history, as the credit bureau rates it, is not strong enough
          lost: approveAt - creditScore
          ifMissing: { creditScore: No credit history was available }
        - text: The amount requested is high for the monthly income
          lost: creditScore - score
          # Any amount costs points. It is a reason if it tipped the score, or is above the limit.
          when: >-
            creditScore >= (score < declineBelow ? declineBelow : approveAt)
            || requestedAmount > autoLimit

# A required field that a case leaves out takes its example from above.
examples:
  - name: A good score in Kenya
    fields:
      country: KE
      kycPassed: true
      incomeMonthly: 120000
      requestedAmount: 300000
      creditScore: 680
    expect: APPROVE
    score: 659
  - name: A marginal score
    fields: { creditScore: 620 }
    expect: REVIEW
    reasons: [BORDERLINE_SCORE]
  - name: No credit file
    fields: { country: UG }
    expect: DECLINE
    reasons: [LOW_RISK_SCORE]
  - name: A minor whose identity is not verified
    fields: { kycPassed: false, age: 17 }
    expect: DECLINE
    holds: [KYC_FAILED, UNDER_AGE]
