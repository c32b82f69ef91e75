import { fileURLToPath } from 'node:url';

export const EXAMPLE = fileURLToPath(
  new URL('../../../examples/customer-messages.ts', import.meta.url),
);

export const GRAPHS = fileURLToPath(new URL('graphs.ts', import.meta.url));

const RUN = 'id status state failure { message } pause { id node actions value valueSchema }';

export async function start(api, workflow, input, rest = {}) {
  const { runStart } = await api.query(
    `mutation ($input: RunStartInput!) {
      runStart(input: $input) { run { ${RUN} } userErrors { code field message } }
    }`,
    { input: { workflow, input, waitSeconds: 60, ...rest } },
  );
  return { ...runStart.run, refusals: runStart.userErrors.map(inBrief) };
}

export async function resume(api, { id, pause }, action, rest = {}) {
  const { runResume } = await api.query(
    `mutation ($id: ID!, $input: RunResumeInput!) {
      runResume(id: $id, input: $input) { run { ${RUN} } userErrors { code field message } }
    }`,
    { id, input: { pauseId: pause.id, action, waitSeconds: 60, ...rest } },
  );
  return { ...runResume.run, refusals: runResume.userErrors.map(inBrief) };
}

function inBrief({ code, field }) {
  return [code, ...(field ?? [])].join(' ');
}
