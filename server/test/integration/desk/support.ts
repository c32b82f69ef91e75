import { readFileSync } from 'node:fs';
import { systemCause } from '../../../src/audit/events.ts';
import { compilePolicy } from '../../../src/policy/index.ts';
import { publishPolicy } from '../../../src/products/publish.ts';
import { signedIn } from '../../support/sign-in.ts';

export async function person(server, role, name) {
  const api = await signedIn(server, await server.addPerson(role, name));
  return { ...api, id: (await api.query('{ viewer { id } }')).viewer.id };
}

/** Publishes `fintech` under another key, with these review terms. */
export async function publishFintech(server, key, review) {
  const source = readFileSync(new URL('../../../products/fintech.yaml', import.meta.url), 'utf8')
    .replace('product: fintech', `product: ${key}`)
    .replace(/^review: .*$/m, `review: { ${review} }`);
  await publishPolicy(server.services.db, compilePolicy(source), 'LENDER', systemCause());
}

export const submitted = async (api, input) => (await api.submit(input)).application;

/** Answers a pause that must accept the answer. */
export async function answer(api, run, action, rest) {
  const result = await api.resume(run, action, rest);
  if (!result.run) throw new Error(JSON.stringify(result.userErrors));
  return result.run;
}

export async function refusalOf(api, run, action, rest) {
  const { userErrors } = await api.resume(run, action, rest);
  return userErrors.map(({ code, field }) => [code, ...(field ?? [])].join(' '));
}

export async function read(api, { id }, selection) {
  const type = id.startsWith('run') ? 'run' : 'application';
  return (await api.query(`{ it: ${type}(id: "${id}") { ${selection} } }`)).it;
}

export async function contest(api, { id }, comment = 'My income has risen') {
  const data = await api.query(
    `mutation ($id: ID!, $comment: String!) {
      applicationContest(id: $id, comment: $comment, waitSeconds: 60) {
        run { id status workflow pause { id node actions } } userErrors { code message }
      }
    }`,
    { id, comment },
  );
  return data.applicationContest;
}
