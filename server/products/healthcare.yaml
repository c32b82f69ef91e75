# A starting point for a lender's own policy, not lending advice. See docs/policies.md.
product: healthcare
name: Healthcare financing
description: Financing for providers and patients. A case with a compliance concern is not scored.
currency: USD

fields:
  applicantId:
    type: text
    class: identifying
    label: Applicant ID
    description: The partner's own reference for the applicant.
    example: clinic-5001
  requestedAmount: { type: money, above: 0, example: 150000 }
  country: { type: country, example: US }
  consentGiven:
    type: boolean
    description: Whether the applicant agreed to the processing of their data.
    example: true
  residencyApproved: { type: boolean, example: true }
  annualRevenue: { type: money, example: 1200000 }
  debtToIncome:
    type: fraction
    description: Debt as a share of income, so 0.18 for 18%. It can be above 1.
    example: 0.18
  containsHealthData: { type: boolean, optional: true, example: false }
  medicalNotes:
    type: text
    class: discard
    optional: true
    maxLength: 20000
    description: Accepted, and never stored.
  diagnosis:
    type: text
    class: discard
    optional: true
    maxLength: 20000
    description: Accepted, and never stored.

  fullName: { type: text, class: identifying, optional: true, example: Robin Castellan }
  dateOfBirth: { type: date, class: identifying, optional: true, example: 1988-04-12 }
  email: { type: email, class: identifying, optional: true, example: robin@example.com }
  address: { type: text, class: identifying, optional: true, example: "90 Sample Parkway, Tucson" }
  taxId: { type: text, class: identifying, optional: true, label: Tax ID, example: 000-12-3456 }
  channel: { type: text, optional: true, description: How the application arrived., example: web }
  race: { type: text, class: monitoring, optional: true, example: not provided }
  ethnicity: { type: text, class: monitoring, optional: true, example: not provided }
  sex: { type: text, class: monitoring, optional: true, example: not provided }

parameters:
  strongRevenueMultiple: 3
  strongRevenuePoints: 20
  weakRevenuePoints: 50
  debtWeight: 25
  debtPointsCap: 40
  referAbove: { value: 30, label: Approval cut-off }
  declineAbove: { value: 60, label: Decline cut-off }

reasons:
  CONSENT_MISSING: Consent to process the application has not been given
  RESIDENCY_NOT_APPROVED: Residency requirements have not been confirmed
  SENSITIVE_DATA: The application contains information that needs special handling
  MEDIUM_RISK: Revenue and existing debt are marginal for the amount requested
  HIGH_RISK: Revenue and existing debt do not support the amount requested
  SANCTIONS_MATCH:
    text: The applicant's name matches an entry of a sanctions list
    tellApplicant: INFORMATION_NOT_VERIFIED
  INFORMATION_NOT_VERIFIED: The information in the application could not be verified

review: { dueIn: 24 hours, claimFor: 30 minutes, informationDueIn: 14 days }
assistant: { withholdOn: [SENSITIVE_DATA] }

stages:
  - name: screening
    screen: { reason: SANCTIONS_MATCH }

  - name: compliance
    stopOnReferral: true
    rules:
      - when: "!consentGiven"
        then: hold
        reason: CONSENT_MISSING
      - when: "!residencyApproved"
        then: hold
        reason: RESIDENCY_NOT_APPROVED
      - when: has(containsHealthData) && containsHealthData
        then: refer
        reason: SENSITIVE_DATA

  - name: scoring
    values:
      revenuePoints: >-
        annualRevenue > strongRevenueMultiple * requestedAmount
        ? strongRevenuePoints
        : weakRevenuePoints
      debtPoints: min(debtWeight * debtToIncome, debtPointsCap)
      score:
        value: revenuePoints + debtPoints
        label: Risk score
        description: Lower is safer.
    rules:
      - when: score > referAbove && score <= declineAbove
        then: refer
        reason: MEDIUM_RISK
      - when: score > declineAbove
        then: decline
        reason: HIGH_RISK

# A notice names these in place of the score, the greatest loss of points first.
notice:
  scores:
    - reasons: [MEDIUM_RISK, HIGH_RISK]
      factors:
        - text: Annual revenue is too low for the amount requested
          lost: revenuePoints - strongRevenuePoints
        - text: Existing debt is too high for the income
          lost: debtPoints
          # Any debt costs points. It is a reason if it would also have hurt with strong revenue,
          # or if it turned a referral into a decline.
          when: strongRevenuePoints + debtPoints > referAbove || score > declineAbove

# A required field that a case leaves out takes its example from above.
examples:
  - name: A clinic with strong revenue
    fields: { annualRevenue: 1200000, debtToIncome: 0.18, requestedAmount: 150000 }
    expect: APPROVE
    score: 24.5
  - name: Thin revenue
    fields: { annualRevenue: 300000 }
    expect: REVIEW
    reasons: [MEDIUM_RISK]
  - name: Thin revenue and heavy debt
    fields: { annualRevenue: 300000, debtToIncome: 0.9 }
    expect: DECLINE
    reasons: [HIGH_RISK]
  - name: No consent
    fields: { consentGiven: false }
    expect: REVIEW
    holds: [CONSENT_MISSING]
