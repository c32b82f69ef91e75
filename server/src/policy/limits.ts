/** Bounds on a policy's text. Together they bound the time to compile it and to evaluate it. */
export const POLICY_LIMITS = {
  sourceLength: 100_000,
  yamlDepth: 20,
  faults: 100,
  nameLength: 64,
  textLength: 1_000,
  fields: 200,
  choices: 300,
  parameters: 200,
  valuesPerParameter: 1_000,
  reasons: 200,
  stages: 20,
  valuesPerStage: 100,
  rulesPerStage: 100,
  documentsPerStage: 20,
  regions: 50,
  expressionLength: 2_000,
  expressionDepth: 24,
  termsPerExpression: 300,
  termsPerPolicy: 10_000,
  scorecards: 20,
  factors: 50,
  bins: 100,
  examples: 100,
  /** Each example evaluates the whole policy, so this bounds examples times terms. */
  termsOfExamples: 30_000,
} as const;

/** Bounds on the fields of an application. */
export const FIELD_LIMITS = {
  wholeDigits: 13,
  decimalPlaces: 20,
  defaultTextLength: 1_000,
  textLength: 20_000,
  codeLength: 32,
  emailLength: 254,
  unknownFieldsListed: 20,
} as const;

/** Bounds on a price. They also bound the time to compute its schedule and APR. */
export const PRICE_LIMITS = {
  amount: 10 ** FIELD_LIMITS.wholeDigits,
  termMonths: 600,
  rate: 5,
  ratePlaces: 8,
} as const;
