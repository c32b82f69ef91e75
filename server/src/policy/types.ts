/** What the rest of the server knows about a policy. Every result here is plain JSON. */

export type FieldType =
  | 'money'
  | 'integer'
  | 'number'
  | 'fraction'
  | 'boolean'
  | 'text'
  | 'choice'
  | 'country'
  | 'code'
  | 'date'
  | 'email';

export type FieldClass = 'decision' | 'identifying' | 'advisory' | 'monitoring' | 'discard';

/** A number is a JSON number or a decimal string, as its sender chose. */
export type FieldValue = string | number | boolean;
export type FieldValues = Record<string, FieldValue>;

export interface FieldDefinition {
  name: string;
  label: string;
  description: string | null;
  type: FieldType;
  class: FieldClass;
  /** False when the field is optional or has a default. */
  required: boolean;
  default: FieldValue | null;
  /** An invented value. Together, a policy's examples make a valid application. */
  example: FieldValue | null;
  /** What a number counts, such as `months`. */
  unit: string | null;
  min: string | null;
  above: string | null;
  max: string | null;
  choices: string[] | null;
  /** Whether the choices run from lowest to highest, so that rules can compare them with `<`. */
  ordered: boolean;
  /** For a text field, the most characters that it takes. */
  maxLength: number | null;
}

export interface FieldFault {
  field: string;
  code: 'REQUIRED' | 'INVALID' | 'UNKNOWN_FIELD';
  message: string;
}

/** What rules read: decision fields, defaults filled in, and facts. Numbers are canonical strings. */
export type Inputs = Record<string, string | boolean>;

export interface Reason {
  code: string;
  text: string;
}

export interface ReasonDefinition extends Reason {
  /** The code that the applicant is given instead, where this one must stay internal. */
  tellApplicant: string | null;
  /** The codes that an applicant who is given this one is not given. */
  hides?: string[];
}

export type Effect = 'decline' | 'refer' | 'hold';
export type Recommendation = 'APPROVE' | 'DECLINE' | 'REVIEW';
export type Format = 'money' | 'percent' | 'number' | 'boolean' | 'text' | 'list';

/** Something that a rule saw. A number is an exact string: `0.45`, or `1/3` if it has no end. */
export interface Reading {
  /** Empty for a number, text or list that is written into the rule itself. */
  label: string;
  format: Format;
  /** Null when absent or not computable. */
  value: string | boolean | string[] | null;
  /** On a stage's value: why it could not be computed. */
  error?: string;
}

/**
 * One test inside a rule: a value against its threshold, or a lone true-or-false value.
 * The operator points the way that fires the rule, so `!(a in b)` is recorded as `not in`.
 */
export interface Check {
  subject: Reading;
  operator?: '<' | '<=' | '>' | '>=' | '==' | '!=' | 'in' | 'not in';
  threshold?: Reading;
}

export interface RuleResult {
  reason: string;
  effect: Effect;
  outcome: 'fired' | 'passed' | 'error';
  checks: Check[];
  error?: string;
}

export interface StageResult {
  stage: string;
  values: Record<string, Reading>;
  rules: RuleResult[];
  /** Left out unless the stage added up a scorecard. */
  scorecards?: ScorecardResult[];
}

export interface ScorecardResult {
  /** The value that holds its score: `base` plus the points of every factor. */
  name: string;
  label: string;
  base: string;
  score: string;
  factors: FactorResult[];
}

export interface FactorResult {
  /** The field or value that was looked up. */
  name: string;
  reading: Reading;
  /** The bin that it fell into, in words: `680 to 699`, `credit_card` or `missing`. */
  bin: string;
  points: string;
  /** How far `points` is below the factor's best bin. */
  pointsLost: string;
  reason: string;
}

export interface Assessment {
  recommendation: Recommendation;
  /** The value named `score`, if a stage that ran computed one. */
  score: string | null;
  /**
   * For a decline, the decline reasons. For a review, every reason to refer or hold. A rule on a
   * scorecard's score gives the principal factors, the greatest loss of points first.
   */
  reasons: Reason[];
  /** What stops anyone approving: holds and final declines, those of skipped stages included. */
  holds: Reason[];
  /** Whether an approval needs a second person, skipped stages included. */
  needsSecondApproval: boolean;
  /** The hard-stop rules of the stages that were skipped, as evaluated for `holds`. */
  skippedHardStops: StageResult[];
}

export interface StageDefinition {
  name: string;
  label: string;
  /** The recommendations with which the assessment can end at this stage. */
  exits: Recommendation[];
}

export interface ScreeningTerms {
  /** The code of the hold that a match gives. */
  reason: string;
  required: boolean;
}

export interface ServiceCall {
  /** The name under which the operator has configured it. */
  service: string;
  /** The fields that it is given. */
  send: string[];
  answers: FieldDefinition[];
}

export type { AssistantTerms, DraftKind, HouseRules } from './compile/assistant.ts';

export interface ReviewTerms {
  /** How long a case may wait for a reviewer before it escalates. */
  dueSeconds: number;
  claimSeconds: number;
  /** How long the submitter has to answer a request. */
  informationSeconds: number;
  commentRequired: boolean;
}

/** A number is an exact string, as in a `Reading`. */
export type ParameterValue = string | boolean | string[];

export interface ParameterDefinition {
  name: string;
  label: string;
  description: string | null;
  format: Format;
  /** What a list holds. Null for an empty list, and for anything that is no list. */
  listOf: 'number' | 'text' | null;
  value: ParameterValue;
  /** The field whose value picks an override. */
  by: string | null;
  overrides: { key: string; value: ParameterValue }[];
}

export interface ParameterChange {
  name: string;
  /** The key of an existing override, to change that in place of the general value. */
  override?: string | null;
  /** Of the parameter's own type. A number is a JSON number or a string. */
  value: unknown;
}

/** A case with its expected result. What is null is not compared. */
export interface Example {
  name: string;
  line: number;
  fields: FieldValues;
  recommendation: Recommendation;
  reasons: string[] | null;
  holds: string[] | null;
  score: string | null;
}

export interface ExampleResult {
  name: string;
  line: number;
  passed: boolean;
  problem: string | null;
}

export interface PolicyFault {
  line: number;
  column: number;
  message: string;
}
