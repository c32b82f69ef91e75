# A starting point for a lender's own policy, not lending advice. See docs/policies.md.
# docs/scorecard.md says how the points were set, and what they cannot tell you.
product: personal-loan
name: Personal loan
description: An unsecured US loan, decided by a points scorecard and priced by score band.
currency: USD

fields:
  applicantId:
    type: text
    class: identifying
    label: Applicant ID
    description: The partner's own reference for the applicant.
    example: customer-7001
  requestedAmount: { type: money, above: 0, example: 12000 }
  termMonths: { type: integer, min: 1, max: 480, unit: months, label: Term, example: 36 }
  annualIncome: { type: money, example: 65000 }
  creditScore:
    type: integer
    min: 300
    max: 850
    description: The bureau score, such as FICO.
    example: 690
  debtToIncome:
    type: fraction
    description: Monthly debt payments as a share of monthly income, so 0.14 for 14%.
    example: 0.14
  purpose:
    type: choice
    choices:
      - debt_consolidation
      - credit_card
      - home_improvement
      - major_purchase
      - small_business
      - educational
      - other
    example: debt_consolidation
  recentInquiries:
    type: integer
    min: 0
    optional: true
    description: Credit inquiries in the last six months.
    example: 2
  revolvingUtilization:
    type: fraction
    optional: true
    description: Revolving balances as a share of their limits. It can be above 1.
    example: 0.4
  delinquencies:
    type: integer
    min: 0
    optional: true
    description: Times 30 or more days past due in the last two years.
    example: 0
  publicRecords:
    type: integer
    min: 0
    optional: true
    description: Bankruptcies, tax liens and judgments.
    example: 0

  # What a notice discloses where a credit report was used. The score's range is 300 to 850.
  creditScoreDate: { type: date, class: advisory, optional: true, example: 2026-01-15 }
  creditScoreProvider: { type: text, class: advisory, optional: true, example: Sample Scoring }
  creditScoreFactors:
    type: text
    class: advisory
    optional: true
    description: The bureau's key factors behind its score, in order, separated by semicolons.
    example: Too many inquiries in the last year; Length of credit history
  bureauName: { type: text, class: advisory, optional: true, example: Sample Credit Bureau }
  bureauAddress: { type: text, class: advisory, optional: true, example: "1 Sample Way, Atlanta" }
  bureauPhone: { type: text, class: advisory, optional: true, example: 800-555-0100 }

  fullName: { type: text, class: identifying, optional: true, example: Casey Thornbury }
  dateOfBirth: { type: date, class: identifying, optional: true, example: 1988-04-12 }
  email: { type: email, class: identifying, optional: true, example: casey@example.com }
  address: { type: text, class: identifying, optional: true, example: "62 Sample Lane, Omaha" }
  taxId: { type: text, class: identifying, optional: true, label: Tax ID, example: 000-12-3456 }
  channel: { type: text, optional: true, description: How the application arrived., example: web }
  race: { type: text, class: monitoring, optional: true, example: not provided }
  ethnicity: { type: text, class: monitoring, optional: true, example: not provided }
  sex: { type: text, class: monitoring, optional: true, example: not provided }

parameters:
  declineBelow: { value: 560, label: Decline cut-off }
  approveAt: { value: 580, label: Approval cut-off }
  feeShare: { value: 0.02, format: percent, label: Origination fee }

reasons:
  # These two name the rules. The principal factors take their place in an assessment.
  LOW_RISK_SCORE: The application scored below the decline cut-off
  BORDERLINE_SCORE: The application scored below the approval cut-off
  CREDIT_HISTORY_WEAK: The credit history, as the credit bureau rates it, is not strong enough
  TOO_MANY_INQUIRIES: There are too many recent inquiries on the credit report
  INCOME_LOW: Annual income is too low
  AMOUNT_HIGH: The amount requested is too large
  INCOME_INSUFFICIENT: Income is too low for the amount requested
  UTILIZATION_HIGH: Balances on revolving accounts are too high for their limits
  DTI_TOO_HIGH: Existing debt payments are too high for the income
  PAST_DELINQUENCY: Payments on other credit were late in the last two years
  PUBLIC_RECORD: The credit report shows a bankruptcy, tax lien or judgment
  LOAN_PURPOSE: The purpose of the loan carries a higher risk
  CREDIT_FILE_INCOMPLETE: Details of the credit history were not available
  SANCTIONS_MATCH:
    text: The applicant's name matches an entry of a sanctions list
    tellApplicant: INFORMATION_NOT_VERIFIED
  INFORMATION_NOT_VERIFIED: The information in the application could not be verified

review: { dueIn: 24 hours, claimFor: 30 minutes, informationDueIn: 14 days }

stages:
  - name: screening
    screen: { reason: SANCTIONS_MATCH }

  - name: scoring
    values:
      amountToIncome: { value: "requestedAmount / max(annualIncome, 1)", format: percent }
      score:
        description: Higher is safer. 600 means odds of 5 to 1 on repayment, and 40 more double them.
        scorecard:
          base: 374
          factors:
            creditScore:
              reason: CREDIT_HISTORY_WEAK
              bins:
                - { below: 655, points: 0 }
                - { from: 655, below: 665, points: 7 }
                - { from: 665, below: 675, points: 11 }
                - { from: 675, below: 685, points: 16 }
                - { from: 685, below: 695, points: 21 }
                - { from: 695, below: 705, points: 26 }
                - { from: 705, below: 715, points: 31 }
                - { from: 715, below: 730, points: 37 }
                - { from: 730, below: 740, points: 44 }
                - { from: 740, below: 760, points: 51 }
                - { from: 760, below: 780, points: 61 }
                - { from: 780, below: 795, points: 70 }
                - { from: 795, points: 78 }
            recentInquiries:
              reason: TOO_MANY_INQUIRIES
              missing: { points: 56, reason: CREDIT_FILE_INCOMPLETE }
              bins:
                - { below: 1, points: 69 }
                - { from: 1, below: 2, points: 60 }
                - { from: 2, below: 3, points: 52 }
                - { from: 3, below: 4, points: 43 }
                - { from: 4, below: 6, points: 31 }
                - { from: 6, below: 8, points: 14 }
                - { from: 8, points: 0 }
            annualIncome:
              reason: INCOME_LOW
              bins:
                - { below: 20000, points: 0 }
                - { from: 20000, below: 26000, points: 6 }
                - { from: 26000, below: 35000, points: 10 }
                - { from: 35000, below: 41000, points: 14 }
                - { from: 41000, below: 48000, points: 17 }
                - { from: 48000, below: 55000, points: 19 }
                - { from: 55000, below: 65000, points: 22 }
                - { from: 65000, below: 75000, points: 24 }
                - { from: 75000, below: 90000, points: 27 }
                - { from: 90000, below: 116000, points: 31 }
                - { from: 116000, below: 150000, points: 35 }
                - { from: 150000, points: 38 }
            requestedAmount:
              reason: AMOUNT_HIGH
              bins:
                - { below: 2000, points: 48 }
                - { from: 2000, below: 3000, points: 46 }
                - { from: 3000, below: 4500, points: 44 }
                - { from: 4500, below: 5500, points: 41 }
                - { from: 5500, below: 7000, points: 39 }
                - { from: 7000, below: 8000, points: 36 }
                - { from: 8000, below: 10000, points: 33 }
                - { from: 10000, below: 12000, points: 30 }
                - { from: 12000, below: 15000, points: 24 }
                - { from: 15000, below: 20000, points: 17 }
                - { from: 20000, below: 22000, points: 10 }
                - { from: 22000, below: 25000, points: 2 }
                - { from: 25000, points: 0 }
            amountToIncome:
              reason: INCOME_INSUFFICIENT
              bins:
                - { below: 0.04, points: 19 }
                - { from: 0.04, below: 0.05, points: 18 }
                - { from: 0.05, below: 0.08, points: 17 }
                - { from: 0.08, below: 0.1, points: 16 }
                - { from: 0.1, below: 0.13, points: 15 }
                - { from: 0.13, below: 0.15, points: 14 }
                - { from: 0.15, below: 0.18, points: 13 }
                - { from: 0.18, below: 0.21, points: 12 }
                - { from: 0.21, below: 0.25, points: 10 }
                - { from: 0.25, below: 0.32, points: 8 }
                - { from: 0.32, below: 0.38, points: 5 }
                - { from: 0.38, below: 0.46, points: 2 }
                - { from: 0.46, points: 0 }
            revolvingUtilization:
              reason: UTILIZATION_HIGH
              missing: { points: 10, reason: CREDIT_FILE_INCOMPLETE }
              bins:
                - { below: 0.05, points: 18 }
                - { from: 0.05, below: 0.15, points: 17 }
                - { from: 0.15, below: 0.3, points: 14 }
                - { from: 0.3, below: 0.35, points: 12 }
                - { from: 0.35, below: 0.45, points: 11 }
                - { from: 0.45, below: 0.55, points: 9 }
                - { from: 0.55, below: 0.65, points: 7 }
                - { from: 0.65, below: 0.75, points: 5 }
                - { from: 0.75, below: 0.85, points: 3 }
                - { from: 0.85, below: 0.95, points: 1 }
                - { from: 0.95, points: 0 }
            debtToIncome:
              reason: DTI_TOO_HIGH
              bins:
                - { below: 0.03, points: 10 }
                - { from: 0.03, below: 0.06, points: 9 }
                - { from: 0.06, below: 0.08, points: 8 }
                - { from: 0.08, below: 0.1, points: 7 }
                - { from: 0.1, below: 0.13, points: 6 }
                - { from: 0.13, below: 0.15, points: 5 }
                - { from: 0.15, below: 0.17, points: 4 }
                - { from: 0.17, below: 0.19, points: 3 }
                - { from: 0.19, below: 0.24, points: 2 }
                - { from: 0.24, below: 0.25, points: 1 }
                - { from: 0.25, points: 0 }
            delinquencies:
              reason: PAST_DELINQUENCY
              missing: { points: 6, reason: CREDIT_FILE_INCOMPLETE }
              bins:
                - { below: 1, points: 6 }
                - { from: 1, below: 2, points: 3 }
                - { from: 2, points: 0 }
            publicRecords:
              reason: PUBLIC_RECORD
              missing: { points: 29, reason: CREDIT_FILE_INCOMPLETE }
              bins:
                - { below: 1, points: 31 }
                - { from: 1, points: 0 }
            purpose:
              reason: LOAN_PURPOSE
              bins:
                - { is: debt_consolidation, points: 41 }
                - { is: credit_card, points: 50 }
                - { is: home_improvement, points: 19 }
                - { is: major_purchase, points: 37 }
                - { is: small_business, points: 0 }
                - { is: educational, points: 12 }
                - { is: other, points: 23 }
    rules:
      - when: score < declineBelow
        then: decline
        reason: LOW_RISK_SCORE
      - when: score >= declineBelow && score < approveAt
        then: refer
        reason: BORDERLINE_SCORE

  - name: pricing
    values:
      rate:
        label: Annual interest rate
        format: percent
        table:
          by: score
          rows:
            - { below: 580, value: 0.219 }
            - { from: 580, below: 600, value: 0.179 }
            - { from: 600, below: 620, value: 0.149 }
            - { from: 620, below: 660, value: 0.119 }
            - { from: 660, value: 0.079 }

pricing:
  amount: requestedAmount
  termMonths: termMonths
  rate: rate
  fee: requestedAmount * feeShare
  validFor: 30 days

# A required field that a case leaves out takes its example from above.
examples:
  - name: A strong applicant
    fields: { creditScore: 780, recentInquiries: 0, revolvingUtilization: 0.1, publicRecords: 0 }
    expect: APPROVE
  - name: Only the required fields
    expect: APPROVE
  - name: A new business, with a thin margin
    fields: { purpose: small_business, recentInquiries: 0 }
    expect: REVIEW
  - name: Weak credit and many inquiries
    fields: { creditScore: 640, recentInquiries: 6, publicRecords: 1 }
    expect: DECLINE
    reasons: [CREDIT_HISTORY_WEAK, TOO_MANY_INQUIRIES, PUBLIC_RECORD, AMOUNT_HIGH]
