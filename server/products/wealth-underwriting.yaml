# A starting point for a lender's own policy, not lending advice. See docs/policies.md.
product: wealth-underwriting
name: Wealth product suitability
description: Whether a wealth product suits a client's means and appetite for risk.
currency: USD

fields:
  applicantId:
    type: text
    class: identifying
    label: Applicant ID
    description: The partner's own reference for the applicant.
    example: client-6001
  requestedAmount: { type: money, above: 0, example: 250000 }
  jurisdiction:
    type: code
    description: A country, or a region within one, such as CH or US-NY.
    example: US-NY
  productType: { type: text, example: managed_portfolio }
  netWorth: { type: money, example: 2000000 }
  liquidAssets: { type: money, example: 800000 }
  riskTolerance: { type: choice, choices: [low, medium, high], ordered: true, example: medium }
  productRisk:
    type: choice
    choices: [low, medium, high]
    ordered: true
    optional: true
    example: medium
  kycStatus:
    type: choice
    choices: [pending, verified, failed]
    label: KYC status
    example: verified
  amlFlag:
    type: boolean
    label: AML flag
    description: Whether anti-money-laundering checks raised a concern.
    example: false

  fullName: { type: text, class: identifying, optional: true, example: Jordan Marchetti }
  dateOfBirth: { type: date, class: identifying, optional: true, example: 1988-04-12 }
  email: { type: email, class: identifying, optional: true, example: jordan@example.com }
  address: { type: text, class: identifying, optional: true, example: "31 Sample Terrace, Albany" }
  taxId: { type: text, class: identifying, optional: true, label: Tax ID, example: 000-12-3456 }
  channel: { type: text, optional: true, description: How the application arrived., example: web }
  race: { type: text, class: monitoring, optional: true, example: not provided }
  ethnicity: { type: text, class: monitoring, optional: true, example: not provided }
  sex: { type: text, class: monitoring, optional: true, example: not provided }

parameters:
  concentrationLimit: { value: 0.25, label: Limit, format: percent }
  restrictedJurisdictions:
    value: []
    description: Listing a country, such as US, restricts all its regions too.
  restrictedProductTypes: []

reasons:
  KYC_INCOMPLETE: Identity and background checks could not be completed
  AML_FLAG:
    text: Anti-money-laundering checks raised a concern
    tellApplicant: KYC_INCOMPLETE
  CONCENTRATION_TOO_HIGH: The amount is too large a share of net worth
  UNSUITABLE_RISK: The product carries more risk than the applicant's stated tolerance
  RESTRICTED_PRODUCT: The product is restricted, or is restricted in this jurisdiction
  SANCTIONS_MATCH:
    text: The applicant's name matches an entry of a sanctions list
    tellApplicant: KYC_INCOMPLETE
  INFORMATION_NOT_VERIFIED: The information in the application could not be verified

review: { dueIn: 2 days, claimFor: 30 minutes, informationDueIn: 14 days }
assistant: { explain: always }

stages:
  - name: screening
    screen: { reason: SANCTIONS_MATCH }

  - name: compliance
    rules:
      - when: kycStatus != 'verified'
        then: hold
        reason: KYC_INCOMPLETE
      - when: amlFlag
        then: hold
        reason: AML_FLAG

  - name: suitability
    values:
      concentration:
        value: requestedAmount / max(netWorth, 1)
        label: Share of net worth
        format: percent
    rules:
      - when: concentration > concentrationLimit
        then: refer
        reason: CONCENTRATION_TOO_HIGH
      - when: has(productRisk) && productRisk > riskTolerance
        then: refer
        reason: UNSUITABLE_RISK

  - name: restrictions
    rules:
      - when: >-
          listed(jurisdiction, restrictedJurisdictions)
          || listed(productType, restrictedProductTypes)
        then: refer
        reason: RESTRICTED_PRODUCT

# A required field that a case leaves out takes its example from above.
examples:
  - name: A small share of net worth
    fields: { requestedAmount: 250000, netWorth: 2000000, productRisk: medium }
    expect: APPROVE
  - name: Half of net worth
    fields: { requestedAmount: 1000000, netWorth: 2000000 }
    expect: REVIEW
    reasons: [CONCENTRATION_TOO_HIGH]
  - name: A risky product for a cautious client
    fields: { riskTolerance: low, productRisk: high }
    expect: REVIEW
    reasons: [UNSUITABLE_RISK]
  - name: A money-laundering concern
    fields: { amlFlag: true }
    expect: REVIEW
    holds: [AML_FLAG]
