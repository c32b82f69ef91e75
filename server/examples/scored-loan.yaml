# A product that calls scoring-service.ts, which the operator has configured as `risk`.
product: scored-loan
name: Scored loan
currency: USD
fields:
  requestedAmount: { type: money, above: 0, example: 5000 }
  incomeYearly: { type: money, label: Yearly income, above: 0, example: 60000 }
parameters:
  referAbove: 0.1
  declineAbove: 0.3
reasons:
  HIGH_RISK: The amount is too high for the income
  RAISED_RISK: The amount is high for the income
stages:
  - name: risk
    call:
      service: risk
      send: [requestedAmount, incomeYearly]
      answers:
        defaultRisk: { type: fraction, label: Risk of default, max: 1 }
    rules:
      - { when: defaultRisk > declineAbove, then: decline, reason: HIGH_RISK }
      - {
          when: defaultRisk > referAbove && defaultRisk <= declineAbove,
          then: refer,
          reason: RAISED_RISK,
        }
