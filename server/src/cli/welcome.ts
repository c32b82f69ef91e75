import type { Credentials } from '../access/first-admin.ts';
import type { Settings } from '../settings.ts';

const FIRST_QUERY =
  'mutation { applicationSubmit(input: {product: "basic", waitSeconds: 10, fields: ' +
  '{applicantId: "a-1", requestedAmount: 12000, incomeMonthly: 6500, termMonths: 36}}) ' +
  '{ application { decision { outcome } run { id } } userErrors { field message } } }';

/** A secret that the operator chose is not repeated, as this output may end up in a log. */
export function describeAdmin({ email, password, apiKey }: Credentials, given: Settings): string {
  return `
The first administrator has been created. Keep these: they are shown only once.

  Email:    ${email}
  Password: ${given.ADMIN_PASSWORD ? '(as in ADMIN_PASSWORD)' : password}
  API key:  ${given.ADMIN_API_KEY ? '(as in ADMIN_API_KEY)' : apiKey}`;
}

export function describeServer(url: string, apiKey = '$LENDGRAPH_API_KEY'): string {
  return `
Lendgraph is ready at ${url}

Decide a first application:

  curl ${url}/graphql \\
    -H "Authorization: Bearer ${apiKey}" \\
    -H "Content-Type: application/json" \\
    -d '${JSON.stringify({ query: FIRST_QUERY })}'
`;
}
