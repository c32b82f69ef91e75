import { readFileSync } from 'node:fs';
import { checkFields, compilePolicy, type Inputs, inputsOf } from '../../src/policy/index.ts';
import { NO_PORTS, type Ports } from '../../src/workflows/underwriting/index.ts';

export const FINTECH = compilePolicy(
  readFileSync(new URL('../../products/fintech.yaml', import.meta.url), 'utf8'),
);

/** As on a server with no sanctions list. No case of the benchmark reaches another port. */
export const PORTS: Ports = {
  ...NO_PORTS,
  screening: { screen: async () => ({ lacking: 'list' }) },
};

export function checkedInputs(fields: unknown): Inputs {
  const checked = checkFields(FINTECH, fields);
  if (!checked.ok) throw new Error(checked.faults.map(({ message }) => message).join(' '));
  return inputsOf(FINTECH, checked.fields);
}
