import type { Exact } from './exact.ts';
import type { Expression } from './expression/compile-expression.ts';
import type { Failure, Frame } from './expression/term.ts';
import type { NoticeTerms } from './notice-terms.ts';
import type { PricePart } from './pricing/types.ts';
import type {
  AssistantTerms,
  Check,
  Effect,
  Example,
  FactorResult,
  FieldDefinition,
  FieldValues,
  Inputs,
  ParameterDefinition,
  ReasonDefinition,
  ReviewTerms,
  ScreeningTerms,
  ServiceCall,
  StageDefinition,
} from './types.ts';

export interface Policy {
  product: string;
  name: string;
  description: string | null;
  source: string;
  /** SHA-256 of the source, in hex. */
  hash: string;
  fields: FieldDefinition[];
  parameters: ParameterDefinition[];
  reasons: Map<string, ReasonDefinition>;
  /** The codes that the factors of scorecards give. */
  factorReasons: Set<string>;
  stages: Stage[];
  /** Null where an approval carries no offer. */
  pricing: Pricing | null;
  review: ReviewTerms;
  /** Null where it does not screen. */
  screening: ScreeningTerms | null;
  /** The kinds of document that some case needs. */
  documentKinds: string[];
  /** What `assess` takes for the facts that it is not given: no match, and no document missing. */
  assumedFacts: Inputs;
  /** The holds that end when their rule stops firing, with no word from compliance. */
  selfLiftingHolds: Set<string>;
  assistant: AssistantTerms;
  notice: NoticeTerms;
  /** Where a model or service may be. Null allows any place. */
  regions: string[] | null;
  examples: Example[];
  /** Whether any path may end in REVIEW, evaluation errors included. */
  canRefer: boolean;
  canNeedSecondApproval: boolean;
  currency(fields: FieldValues): string;
  /** Null where a field decides it. */
  fixedCurrency: string | null;
}

export interface Stage extends StageDefinition, StageBody {
  /** Whether a referral raised in this stage ends the assessment here. */
  stopOnReferral: boolean;
  /** What is evaluated even when the stage is skipped: hard stops and the values they need. */
  whenSkipped: StageBody;
  /** Made before the stage is evaluated. */
  call: ServiceCall | null;
  /** Whether a hard stop or the price reads its answers, so that no person decides without them. */
  callsWhenSkipped: boolean;
}

export interface Pricing {
  parts: Record<PricePart, PriceFormula>;
  /** Every field, answer and value that the price rests on. */
  reads: Set<string>;
  /** For each stage, the values that the price needs. */
  stages: StageBody[];
  validSeconds: number;
}

export interface PriceFormula extends Expression {
  /** The fields and values that stand for this part, and so take a reviewer's figure. */
  names: string[];
}

export interface StageBody {
  name: string;
  values: NamedValue[];
  rules: Rule[];
}

export interface NamedValue extends Expression {
  name: string;
  scorecard?: Scorecard;
}

export interface Scorecard {
  base: string;
  reasons: Set<string>;
  evaluate(frame: Frame): { total: Exact; factors: FactorResult[] } | Failure;
}

/** What a rule or value rests on. */
export interface Basis {
  /** The names of the scorecards whose scores it reads, directly or through other values. */
  scorecards: string[];
  /** Whether it also reads a field by some other way than those scorecards. */
  hasOtherInputs: boolean;
}

export interface Rule extends Expression {
  reason: string;
  effect: Effect;
  /** A hold or a final decline: nobody can approve while it fires. */
  blocksApproval: boolean;
  secondApproval: boolean;
  /** A hold for something that is lacking. Supplying it is enough. */
  liftsItself?: boolean;
  documentKind?: string;
  basis: Basis;
  checks(frame: Frame): Check[];
}
