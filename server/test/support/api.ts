const REASONS = 'reasons { code }';
const RUN = 'id status pause { id node actions }';

export const APPLICATION = `id externalId fields currency run { ${RUN} }
  assessment { recommendation score ${REASONS} } decision { outcome ${REASONS} }`;
const USER_ERRORS = 'userErrors { code field message }';

/** Calls the API over real HTTP. */
export function apiClient(url, key, ownHeaders = {}) {
  async function send(query, variables, headers = {}) {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(key && { authorization: `Bearer ${key}` }),
        ...ownHeaders,
        ...headers,
      },
      body: JSON.stringify({ query, variables }),
    });
    return { status: response.status, headers: response.headers, ...(await response.json()) };
  }

  /** The data, of a request that must give no error. */
  async function query(text, variables, headers) {
    const { data, errors } = await send(text, variables, headers);
    if (errors) throw new Error(JSON.stringify(errors));
    return data;
  }

  async function submit(input, headers) {
    const text = `mutation ($input: ApplicationSubmitInput!) {
      applicationSubmit(input: $input) { application { ${APPLICATION} } ${USER_ERRORS} }
    }`;
    return (await query(text, { input: { waitSeconds: 60, ...input } }, headers)).applicationSubmit;
  }

  async function resume(run, action, rest = {}) {
    const text = `mutation ($id: ID!, $input: RunResumeInput!) {
      runResume(id: $id, input: $input) {
        run { ${RUN} application { ${APPLICATION} } } ${USER_ERRORS}
      }
    }`;
    const input = { pauseId: run.pause.id, action, waitSeconds: 60, ...rest };
    return (await query(text, { id: run.id, input })).runResume;
  }

  return { url, key, headers: ownHeaders, send, query, submit, resume };
}
