import { RULE_NOT_EVALUATED } from '../reasons.ts';
import type { ReasonDefinition } from '../types.ts';

export const NOT_PRICED: ReasonDefinition = {
  code: 'NOT_PRICED',
  text: 'The price could not be computed',
  tellApplicant: RULE_NOT_EVALUATED.tellApplicant,
};

export const TERMS_NOT_OFFERED: ReasonDefinition = {
  code: 'TERMS_NOT_OFFERED',
  text: 'The amount or term requested is outside what can be offered',
  tellApplicant: null,
};
