import { OperatorError } from '../../support/errors.ts';
import { Client } from '../client.ts';
import { readApplicationId } from './application-id.ts';
import { asJson, writeOutput } from './output.ts';

/** It holds identifying data. */
const OWNER_ONLY = 0o600;

const CREATE = `mutation ($id: ID!) {
  caseFileCreate(applicationId: $id) { caseFile { document hasPrivateData } userErrors { message } }
}`;

interface Created {
  caseFileCreate: {
    caseFile: { document: unknown; hasPrivateData: boolean } | null;
    userErrors: { message: string }[];
  };
}

export async function runCaseFile(options: { id: string; out?: string; json?: boolean }) {
  const { id } = readApplicationId(options.id);
  if (!process.env.LENDGRAPH_API_KEY?.trim()) {
    throw new OperatorError(
      'The log records who makes a case file, so this needs a running server. Set LENDGRAPH_URL ' +
        'and LENDGRAPH_API_KEY.',
    );
  }
  using client = Client.fromEnvironment();
  const { caseFile, userErrors } = (await client.request<Created>(CREATE, { id })).caseFileCreate;
  if (!caseFile) throw new OperatorError(userErrors.map(({ message }) => message).join(' '));
  const { document, hasPrivateData } = caseFile;
  await writeOutput(options.out, asJson(document), OWNER_ONLY);
  if (!options.out) return;
  if (options.json) process.stdout.write(asJson({ file: options.out, hasPrivateData }));
  else
    console.log(`Wrote ${options.out}, ${hasPrivateData ? 'with' : 'without'} identifying data.`);
}
