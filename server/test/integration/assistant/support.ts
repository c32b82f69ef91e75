import { readFileSync } from 'node:fs';
import { systemCause } from '../../../src/audit/events.ts';
import { compilePolicy } from '../../../src/policy/index.ts';
import { publishPolicy } from '../../../src/products/publish.ts';
import { newDeployment, startTestServer } from '../../support/server.ts';

export const ORIGIN = `origin { author withheld
  modelUse { model promptVersion attempts problems inputTokens outputTokens latencyMs } }`;

export const IDENTITY = {
  applicantId: 'customer-7731',
  fullName: 'Zoë Quillfeather',
  dateOfBirth: '1988-04-12',
  email: 'zq@example.com',
  address: '14 Marrowbone Lane, Nakuru',
  taxId: 'A123456789Z',
  ethnicity: 'Ruritanian',
};

export const IDENTIFYING =
  /7731|Zo[eë]|Quillfeather|1988|zq@|Marrowbone|Nakuru|123456789|Ruritanian/i;

export async function startWith(model, settings = {}) {
  const env = { ...(await newDeployment()), ...model.env, LLM_TIMEOUT_SECONDS: '55', ...settings };
  return startTestServer({ env });
}

/** Publishes `fintech` under another key, with these lines added. */
export async function publishFintech(server, key, lines) {
  const shipped = readFileSync(new URL('../../../products/fintech.yaml', import.meta.url), 'utf8');
  const source = `${shipped.replace('product: fintech', `product: ${key}`)}\n${lines}\n`;
  await publishPolicy(server.services.db, compilePolicy(source), 'LENDER', systemCause());
}

export async function startDraft(api, application, input) {
  const { runStart } = await api.query(
    `mutation ($input: RunStartInput!) {
      runStart(input: $input) {
        run { id status pause { id node actions } } userErrors { code field message }
      }
    }`,
    { input: { workflow: 'drafting', applicationId: application?.id, input, waitSeconds: 60 } },
  );
  return runStart.run ?? runStart.userErrors;
}
