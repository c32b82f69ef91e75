export const STARTER = `currency: USD

# What an application contains. Rules read only fields of the class "decision", the default.
fields:
  applicantId: { type: text, class: identifying, label: Applicant ID, example: customer-42 }
  requestedAmount: { type: money, above: 0, example: 12000 }
  annualIncome: { type: money, above: 0, example: 60000 }

# Thresholds, which can also be changed in a form.
parameters:
  referAbove: { value: 0.3, label: Review limit, format: percent }
  declineAbove: { value: 0.5, label: Decline limit, format: percent }

reasons:
  AMOUNT_HIGH: The amount is high for the income
  AMOUNT_TOO_HIGH: The amount is too high for the income
  INFORMATION_NOT_VERIFIED: The information in the application could not be verified

# Stages run in order. If no rule fires, the application is approved.
stages:
  - name: affordability
    values:
      share: { value: requestedAmount / annualIncome, label: Amount to income, format: percent }
    rules:
      - when: share > declineAbove
        then: decline
        reason: AMOUNT_TOO_HIGH
      - when: share > referAbove
        then: refer
        reason: AMOUNT_HIGH

# The policy cannot be published while one of these fails.
examples:
  - name: A modest loan
    expect: APPROVE
  - name: A loan of a year's income
    fields: { requestedAmount: 60000 }
    expect: DECLINE
`;

export function keyFor(name: string): string {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return words?.join('-') ?? '';
}

/** A policy's text under another key and name. Everything else keeps its place. */
export function renamed(source: string, key: string, name: string): string {
  // A value can go on over indented lines.
  const entry = (of: string) => new RegExp(`^${of}:.*\\n?(?:[ \\t]+\\S.*\\n?)*`, 'm');
  const heading = `product: ${key}\nname: ${JSON.stringify(name)}\n`;
  const rest = source.replaceAll('\r\n', '\n').replace(entry('name'), '');
  return entry('product').test(rest)
    ? rest.replace(entry('product'), () => heading)
    : heading + rest;
}
