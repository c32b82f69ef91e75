# A starting point for a lender's own policy, not lending advice. See docs/policies.md.
product: basic
name: Basic loan
description: A plain affordability test of the amount against a year's income.
currency: USD

fields:
  applicantId:
    type: text
    class: identifying
    label: Applicant ID
    description: The partner's own reference for the applicant.
    example: customer-1001
  requestedAmount: { type: money, above: 0, example: 12000 }
  incomeMonthly: { type: money, above: 0, label: Monthly income, example: 6500 }
  termMonths: { type: integer, min: 1, max: 480, unit: months, label: Term, example: 36 }

  fullName: { type: text, class: identifying, optional: true, example: Dana Whitlock }
  dateOfBirth: { type: date, class: identifying, optional: true, example: 1988-04-12 }
  email: { type: email, class: identifying, optional: true, example: dana@example.com }
  address: { type: text, class: identifying, optional: true, example: "14 Sample Street, Dayton" }
  taxId: { type: text, class: identifying, optional: true, label: Tax ID, example: 000-12-3456 }
  channel: { type: text, optional: true, description: How the application arrived., example: web }
  race: { type: text, class: monitoring, optional: true, example: not provided }
  ethnicity: { type: text, class: monitoring, optional: true, example: not provided }
  sex: { type: text, class: monitoring, optional: true, example: not provided }

parameters:
  loanToIncomeLimit: { value: 0.35, label: Limit, format: percent }

reasons:
  INCOME_INSUFFICIENT: Income is too low for the amount requested
  SANCTIONS_MATCH:
    text: The applicant's name matches an entry of a sanctions list
    tellApplicant: INFORMATION_NOT_VERIFIED
  INFORMATION_NOT_VERIFIED: The information in the application could not be verified

review: { dueIn: 24 hours, claimFor: 30 minutes, informationDueIn: 14 days }

stages:
  - name: screening
    screen: { reason: SANCTIONS_MATCH }

  - name: affordability
    values:
      loanToIncome:
        value: requestedAmount / (12 * incomeMonthly)
        label: Amount to annual income
        format: percent
    rules:
      - when: loanToIncome >= loanToIncomeLimit
        then: decline
        reason: INCOME_INSUFFICIENT

# A required field that a case leaves out takes its example from above.
examples:
  - name: An affordable loan
    fields: { requestedAmount: 12000, termMonths: 36, incomeMonthly: 6500 }
    expect: APPROVE
  - name: A small loan on a small income
    fields: { requestedAmount: 1500, incomeMonthly: 1200 }
    expect: APPROVE
  - name: A loan of a whole year's income
    fields: { requestedAmount: 78000, incomeMonthly: 6500 }
    expect: DECLINE
    reasons: [INCOME_INSUFFICIENT]
