# A starting point for a lender's own policy, not lending advice. See docs/policies.md.
product: wealth-loan
name: Portfolio-backed loan
description: Lending against a portfolio, judged on debt, collateral and size.
currency: USD

fields:
  applicantId:
    type: text
    class: identifying
    label: Applicant ID
    description: The partner's own reference for the applicant.
    example: client-4001
  requestedAmount: { type: money, above: 0, example: 300000 }
  jurisdiction:
    type: code
    description: A country, or a region within one, such as CH or US-NY.
    example: US-NY
  annualIncome: { type: money, example: 180000 }
  existingDebt: { type: money, example: 60000 }
  collateralValue:
    type: money
    description: The market value of the pledged portfolio.
    example: 500000
  kycPassed:
    type: boolean
    label: KYC passed
    description: Whether the applicant's identity has been verified.
    example: true
  largestHoldingShare:
    type: fraction
    max: 1
    optional: true
    label: Largest holding
    description: The largest single holding, as a share of the collateral.
    example: 0.2
  documentsComplete: { type: boolean, optional: true, example: true }
  portfolioAum:
    type: money
    class: advisory
    optional: true
    label: Assets under management
    example: 2400000

  fullName: { type: text, class: identifying, optional: true, example: Avery Lindqvist }
  dateOfBirth: { type: date, class: identifying, optional: true, example: 1988-04-12 }
  email: { type: email, class: identifying, optional: true, example: avery@example.com }
  address: { type: text, class: identifying, optional: true, example: "5 Sample Plaza, New York" }
  taxId: { type: text, class: identifying, optional: true, label: Tax ID, example: 000-12-3456 }
  channel: { type: text, optional: true, description: How the application arrived., example: web }
  race: { type: text, class: monitoring, optional: true, example: not provided }
  ethnicity: { type: text, class: monitoring, optional: true, example: not provided }
  sex: { type: text, class: monitoring, optional: true, example: not provided }

parameters:
  advanceRate:
    value: 0.8
    format: percent
    description: The share of the collateral's market value that counts.
  scoreWeight: 50
  dtiLimit: { value: 0.45, label: Limit, format: percent }
  ltvLimit:
    value: 0.75
    label: Limit
    format: percent
    by: jurisdiction
    overrides: { CH: 0.60 }
  holdingLimit: { value: 0.4, label: Limit, format: percent }
  highValueAbove: { value: 1000000, label: Single-approver limit, format: money }

reasons:
  KYC_FAILED: Identity could not be verified
  DTI_TOO_HIGH: Existing debt is too high for the income
  LTV_TOO_HIGH: The collateral is too small for the amount requested
  COLLATERAL_CONCENTRATED: Too much of the collateral is in one holding
  DOCUMENTS_MISSING: Required documents are missing
  HIGH_VALUE: The amount requested is above the standard lending limit
  SANCTIONS_MATCH:
    text: The applicant's name matches an entry of a sanctions list
    tellApplicant: INFORMATION_NOT_VERIFIED
  INFORMATION_NOT_VERIFIED: The information in the application could not be verified

review: { dueIn: 2 days, claimFor: 30 minutes, informationDueIn: 14 days }

stages:
  - name: screening
    screen: { reason: SANCTIONS_MATCH }

  - name: compliance
    rules:
      - when: "!kycPassed"
        then: decline
        reason: KYC_FAILED
        final: true

  - name: scoring
    values:
      dti:
        value: existingDebt / max(annualIncome, 1)
        label: Debt to income
        format: percent
      ltv:
        value: requestedAmount / max(advanceRate * collateralValue, 1)
        label: Loan to value
        format: percent
      score:
        value: round(scoreWeight * (dti + ltv))
        label: Risk score
        description: Lower is safer.
    rules:
      - when: dti > dtiLimit
        then: refer
        reason: DTI_TOO_HIGH
      - when: ltv > ltvLimit
        then: refer
        reason: LTV_TOO_HIGH

  - name: guardrails
    rules:
      - when: has(largestHoldingShare) && largestHoldingShare > holdingLimit
        then: refer
        reason: COLLATERAL_CONCENTRATED
      - when: has(documentsComplete) && !documentsComplete
        then: refer
        reason: DOCUMENTS_MISSING
      - when: requestedAmount > highValueAbove
        then: refer
        reason: HIGH_VALUE
        secondApproval: true

# A required field that a case leaves out takes its example from above.
examples:
  - name: Exactly at the loan-to-value limit
    fields:
      jurisdiction: US-NY
      requestedAmount: 300000
      annualIncome: 180000
      existingDebt: 60000
      collateralValue: 500000
    expect: APPROVE
    score: 54
  - name: The same loan in Switzerland
    fields: { jurisdiction: CH }
    expect: REVIEW
    reasons: [LTV_TOO_HIGH]
  - name: A large loan that is well covered
    fields: { requestedAmount: 2000000, collateralValue: 8000000 }
    expect: REVIEW
    reasons: [HIGH_VALUE]
  - name: An identity that is not verified
    fields: { kycPassed: false }
    expect: DECLINE
    holds: [KYC_FAILED]
