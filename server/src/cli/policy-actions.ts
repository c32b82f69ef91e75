import { writeFile } from 'node:fs/promises';
import { checkPolicy, exampleFaults } from '../drafts/check.ts';
import { runExamples } from '../policy/index.ts';
import { placeFault, policyInFile, readPolicyText } from '../products/policy-file.ts';
import { OperatorError, type UserError } from '../support/errors.ts';
import { Client } from './client.ts';
import { callersPath } from './paths.ts';

interface Output {
  json?: boolean;
}

interface Version {
  number: number;
  hash: string;
  source: string | null;
}

interface Draft {
  id: string;
  hash: string;
  needsApproval: boolean;
  overtakenBy: number | null;
  publishedAs: { number: number } | null;
}

interface DraftAnswer {
  it: { draft: Draft | null; userErrors: UserError[] };
}

const DRAFT =
  'draft { id hash needsApproval overtakenBy publishedAs { number } } userErrors { message }';
const CREATE = `mutation ($product: String!, $source: String!) {
  it: policyDraftCreate(product: $product, source: $source) { ${DRAFT} }
}`;
const PUBLISH = `mutation ($id: ID!, $hash: String!, $replaces: Int) {
  it: policyDraftPublish(id: $id, hash: $hash, replaces: $replaces) { ${DRAFT} }
}`;
const VERSIONS = `query ($key: String!) {
  products { key }
  product(key: $key) { policyVersions { number hash source } }
}`;

function report({ json }: Output, value: unknown, text: string): void {
  console.log(json ? JSON.stringify(value) : text);
}

export async function check(
  files: string[],
  options: Output & { examples: boolean },
): Promise<void> {
  const results = [];
  const lines: string[] = [];
  for (const file of files) {
    const { policy, faults, examples: all } = checkPolicy(await readPolicyText(callersPath(file)));
    const examples = options.examples ? all : undefined;
    const found = [...faults, ...exampleFaults(examples ?? [])];
    const count = examples?.length;
    const passing = count === 1 ? 'example passes' : `${count} examples pass`;
    const passed = examples ? `, and its ${passing}` : '';
    lines.push(...found.map((fault) => placeFault(file, fault)));
    if (found.length === 0) lines.push(`${file} compiles${passed}.`);
    results.push({
      file,
      ok: found.length === 0,
      product: policy?.product ?? null,
      faults,
      examples,
    });
  }
  const ok = results.every((result) => result.ok);
  report(options, { ok, files: results }, lines.join('\n'));
  if (!ok) process.exitCode = 1;
}

/** Newest first, so the first is live. */
async function versionsOf(
  client: Client,
  key: string,
): Promise<{ versions: Version[]; keys: string[] }> {
  const { product, products } = await client.request<{
    product: { policyVersions: Version[] } | null;
    products: { key: string }[];
  }>(VERSIONS, { key });
  return { versions: product?.policyVersions ?? [], keys: products.map((it) => it.key) };
}

async function changeDraft(
  client: Client,
  query: string,
  variables: Record<string, unknown>,
): Promise<Draft> {
  const { draft, userErrors } = (await client.request<DraftAnswer>(query, variables)).it;
  if (!draft) throw new OperatorError(userErrors.map(({ message }) => message).join('\n'));
  return draft;
}

export async function push(
  file: string,
  options: Output & { publish?: boolean; replaces?: string },
): Promise<void> {
  const policy = await policyInFile(callersPath(file));
  const failures = exampleFaults(runExamples(policy)).map((fault) => placeFault(file, fault));
  if (failures.length > 0) throw new OperatorError(failures.join('\n'));
  const { product, source, hash } = policy;
  using client = Client.fromEnvironment();
  const [live] = (await versionsOf(client, product)).versions;
  if (live?.hash === hash) {
    const { number } = live;
    const text = `This text is already live, as version ${number} of ${product}.`;
    return report(options, { product, hash, status: 'LIVE', number }, text);
  }
  const draft = await changeDraft(client, CREATE, { product, source });
  const { id, needsApproval, overtakenBy: replaces } = draft;
  if (options.publish && !needsApproval) {
    if (replaces !== null && options.replaces !== String(replaces)) {
      throw new OperatorError(
        `Version ${replaces} went live after this text was first pushed, and publishing may undo ` +
          `its changes. Compare the two, and then add --replaces ${replaces}.`,
      );
    }
    const number = (await changeDraft(client, PUBLISH, { id, hash, replaces })).publishedAs?.number;
    const text = `Published as version ${number} of ${product}.`;
    return report(options, { product, hash, status: 'PUBLISHED', number, draft: id }, text);
  }
  const status = needsApproval ? 'NEEDS_APPROVAL' : 'READY';
  const next = needsApproval
    ? 'A second person must approve it, under Policies in the console. Then run this again.'
    : 'Publish it with --publish.';
  report(options, { product, hash, status, draft: id }, `It is the draft ${id}. ${next}`);
  if (options.publish) process.exitCode = 1;
}

export async function pull(
  product: string,
  options: Output & { number?: string; out?: string },
): Promise<void> {
  using client = Client.fromEnvironment();
  const { versions, keys } = await versionsOf(client, product);
  if (versions.length === 0) {
    throw new OperatorError(`There is no such product. The products are ${keys.join(', ')}.`);
  }
  const version = versions.find(
    ({ number }) => String(number) === (options.number ?? String(number)),
  );
  if (!version) throw new OperatorError(`--number must be from 1 to ${versions.length}.`);
  const { source, number, hash } = version;
  if (source === null) throw new OperatorError('Only staff may read a policy. Use a staff key.');
  const { out } = options;
  if (out) {
    await writeFile(callersPath(out), source).catch(({ code }: NodeJS.ErrnoException) => {
      throw new OperatorError(`Cannot write ${out} (${code}). Check its folder and permissions.`);
    });
  }
  if (out || options.json) {
    report(options, { product, number, hash, source }, `Version ${number} is in ${out}.`);
  } else {
    process.stdout.write(source);
  }
}
