/** Requires screening and documents, and has a hold that rests on a service's answer. */
export const WITH_FACTS = `
product: with-facts
currency: USD
regions: [eu]
fields:
  requestedAmount: { type: money, above: 0, example: 1000 }
  resident: { type: boolean, default: true }
  fullName: { type: text, class: identifying, optional: true }
  dateOfBirth: { type: date, class: identifying, optional: true }
reasons:
  UNVERIFIED: The application could not be verified
  MATCH: { text: The name is on a list, tellApplicant: UNVERIFIED }
  NO_STATEMENT: A bank statement is missing
  NOT_RESIDENT: The applicant lives abroad
  FRAUD: { text: The bureau suspects fraud, tellApplicant: UNVERIFIED }
  WEAK_CREDIT: The credit history is weak
stages:
  - name: screening
    screen: { reason: MATCH, required: true }
  - name: eligibility
    documents:
      - { kind: bank_statement, when: requestedAmount > 5000, reason: NO_STATEMENT }
    rules:
      - { when: "!resident", then: decline, reason: NOT_RESIDENT }
  - name: bureau
    call:
      service: bureau
      send: [fullName, requestedAmount]
      answers:
        bureauScore: { type: integer, min: 300, max: 850, example: 700 }
        fraudSuspected: { type: boolean, default: false }
    rules:
      - { when: fraudSuspected, then: hold, reason: FRAUD }
      - { when: bureauScore < 600, then: refer, reason: WEAK_CREDIT }
`;
