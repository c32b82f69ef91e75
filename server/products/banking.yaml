# A starting point for a lender's own policy, not lending advice. See docs/policies.md.
product: banking
name: Retail bank loan
description: Retail lending with policy checks, an income score and compliance guardrails.
currency: { value: USD, by: country, overrides: { CA: CAD, GB: GBP } }

fields:
  applicantId:
    type: text
    class: identifying
    label: Applicant ID
    description: The partner's own reference for the applicant.
    example: customer-3001
  requestedAmount: { type: money, above: 0, example: 25000 }
  country: { type: country, example: US }
  annualIncome: { type: money, example: 120000 }
  kycPassed:
    type: boolean
    label: KYC passed
    description: Whether the applicant's identity has been verified.
    example: true
  sanctionsHit:
    type: boolean
    description: Whether screening matched the applicant to a sanctions list.
    example: false
  politicallyExposed: { type: boolean, optional: true, example: false }
  employmentStatus:
    type: choice
    choices: [employed, self_employed, retired, unemployed]
    optional: true
    example: employed
  residencyApproved: { type: boolean, optional: true, example: true }

  fullName: { type: text, class: identifying, optional: true, example: Morgan Ellery }
  dateOfBirth: { type: date, class: identifying, optional: true, example: 1988-04-12 }
  email: { type: email, class: identifying, optional: true, example: morgan@example.com }
  address: { type: text, class: identifying, optional: true, example: "220 Sample Avenue, Denver" }
  taxId: { type: text, class: identifying, optional: true, label: Tax ID, example: 000-12-3456 }
  channel: { type: text, optional: true, description: How the application arrived., example: web }
  race: { type: text, class: monitoring, optional: true, example: not provided }
  ethnicity: { type: text, class: monitoring, optional: true, example: not provided }
  sex: { type: text, class: monitoring, optional: true, example: not provided }

parameters:
  minimumIncomeShare:
    value: 0.25
    format: percent
    description: The least annual income, as a share of the amount requested.
  supportedCountries: [US, CA, GB]
  strongIncomeMultiple: 4
  fairIncomeMultiple: 2
  strongScore: 820
  fairScore: 690
  weakScore: 540
  sanctionsScoreCap: 300
  approveAt: { value: 720, label: Approval cut-off }

reasons:
  INCOME_INSUFFICIENT: Income is too low for the amount requested
  KYC_INCOMPLETE:
    text: Identity and background checks could not be completed
    # A sanctions match caps the score, so a low score beside this reason would give it away.
    hides: [BORDERLINE_SCORE]
  SANCTIONS_HIT:
    text: The applicant matched a sanctions list
    tellApplicant: KYC_INCOMPLETE
  EMPLOYMENT_UNVERIFIED: Employment could not be confirmed
  JURISDICTION_REVIEW: The applicant's country is outside the usual lending area
  BORDERLINE_SCORE: The application scored below the level needed for approval
  POLITICALLY_EXPOSED:
    text: The applicant is a politically exposed person
    tellApplicant: KYC_INCOMPLETE
  RESIDENCY_NOT_APPROVED: Residency requirements have not been confirmed
  SANCTIONS_MATCH:
    text: The applicant's name matches an entry of a sanctions list
    tellApplicant: KYC_INCOMPLETE
  INFORMATION_NOT_VERIFIED: The information in the application could not be verified

review: { dueIn: 24 hours, claimFor: 30 minutes, informationDueIn: 14 days }

stages:
  - name: screening
    screen: { reason: SANCTIONS_MATCH }

  - name: policy
    label: Policy checks
    values:
      requiredIncome: { value: minimumIncomeShare * requestedAmount, format: money }
    rules:
      - when: annualIncome < requiredIncome
        then: decline
        reason: INCOME_INSUFFICIENT
      - when: "!kycPassed"
        then: hold
        reason: KYC_INCOMPLETE
      - when: sanctionsHit
        then: hold
        reason: SANCTIONS_HIT
      - when: has(employmentStatus) && employmentStatus == 'unemployed'
        then: refer
        reason: EMPLOYMENT_UNVERIFIED
      - when: "!(country in supportedCountries)"
        then: refer
        reason: JURISDICTION_REVIEW

  - name: scoring
    values:
      incomeScore: >-
        annualIncome > strongIncomeMultiple * requestedAmount ? strongScore
        : annualIncome > fairIncomeMultiple * requestedAmount ? fairScore
        : weakScore
      score: "sanctionsHit ? min(incomeScore, sanctionsScoreCap) : incomeScore"
    rules:
      - when: score < approveAt
        then: refer
        reason: BORDERLINE_SCORE

  - name: guardrails
    rules:
      - when: has(politicallyExposed) && politicallyExposed
        then: refer
        reason: POLITICALLY_EXPOSED
      - when: has(residencyApproved) && !residencyApproved
        then: hold
        reason: RESIDENCY_NOT_APPROVED

# A notice names these in place of the score, the greatest loss of points first.
notice:
  scores:
    - reasons: [BORDERLINE_SCORE]
      factors:
        - { text: Income is too low for the amount requested, lost: strongScore - incomeScore }

# A required field that a case leaves out takes its example from above.
examples:
  - name: A strong income
    fields:
      country: US
      annualIncome: 120000
      requestedAmount: 25000
      kycPassed: true
      sanctionsHit: false
    expect: APPROVE
    score: 820
  - name: A weak income
    fields: { annualIncome: 40000 }
    expect: REVIEW
    reasons: [BORDERLINE_SCORE]
  - name: A sanctions match
    fields: { sanctionsHit: true }
    expect: REVIEW
    holds: [SANCTIONS_HIT]
  - name: Almost no income
    fields: { annualIncome: 2000 }
    expect: DECLINE
    reasons: [INCOME_INSUFFICIENT]
