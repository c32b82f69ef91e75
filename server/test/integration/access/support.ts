import { randomBytes } from 'node:crypto';
import { apiClient } from '../../support/api.ts';
import { signedIn } from '../../support/sign-in.ts';

const KEY = 'secret apiKey { id status expiresAt principal { id } person { id } }';
const REVOKED = 'apiKey { status }';
const PERSON = 'person { id name email role hasPassword }';
const PRINCIPAL = 'principal { disabledAt }';

const OPERATIONS = {
  apiKeyCreate: [{ input: 'ApiKeyCreateInput!' }, KEY],
  serviceKeyCreate: [{ input: 'ServiceKeyCreateInput!' }, KEY],
  personalKeyCreate: [{ input: 'PersonalKeyCreateInput!' }, KEY],
  apiKeyRotate: [{ id: 'ID!', input: 'ApiKeyRotateInput' }, KEY],
  personalKeyRotate: [{ id: 'ID!', input: 'ApiKeyRotateInput' }, KEY],
  apiKeyRevoke: [{ id: 'ID!' }, REVOKED],
  personalKeyRevoke: [{ id: 'ID!' }, REVOKED],
  personAdd: [{ input: 'PersonAddInput!' }, `password ${PERSON}`],
  personPasswordReset: [{ id: 'ID!' }, 'password'],
  personRoleChange: [{ id: 'ID!', role: 'Role!' }, PERSON],
  passwordChange: [{ input: 'PasswordChangeInput!' }, PERSON],
  partnerAdd: [{ input: 'PartnerAddInput!' }, 'partner { id kind role }'],
  principalDisable: [{ id: 'ID!' }, PRINCIPAL],
  principalEnable: [{ id: 'ID!' }, PRINCIPAL],
};

/** A mutation's payload. `faults` has each user error as its code and field. */
export async function mutate(client, name, variables) {
  const [types, selection] = OPERATIONS[name];
  const declared = Object.entries(types).map(([key, type]) => `$${key}: ${type}`);
  const passed = Object.keys(types).map((key) => `${key}: $${key}`);
  const text = `mutation (${declared}) {
    ${name}(${passed}) { ${selection} userErrors { code field message } }
  }`;
  const payload = (await client.query(text, variables))[name];
  const faults = payload.userErrors.map(({ code, field }) => [code, ...(field ?? [])].join(' '));
  return { ...payload, faults };
}

/** A client with the key that this mutation makes. */
export async function keyFrom(client, name, variables) {
  const { secret, apiKey, userErrors } = await mutate(client, name, variables);
  if (!secret) throw new Error(JSON.stringify(userErrors));
  return { ...apiClient(client.url, secret), ...apiKey };
}

export const personalKey = (client, input = {}) =>
  keyFrom(client, 'personalKeyCreate', { input: { name: 'Laptop', ...input } });

export const serviceKey = (client, role, input = {}) =>
  keyFrom(client, 'apiKeyCreate', { input: { name: 'Robot', role, ...input } });

export async function newPerson(server, role, input = {}) {
  const email = `${randomBytes(4).toString('hex')}@example.com`;
  const { person, password } = await mutate(server.admin, 'personAdd', {
    input: { name: 'Ada', email, role, ...input },
  });
  return { ...person, password };
}

/** A new person, and a client with their session. */
export async function newSession(server, role) {
  const person = await newPerson(server, role);
  return { ...(await signedIn(server, person)), ...person };
}

export const works = async (client) => (await client.send('{ viewer { id } }')).status === 200;

export const inSeconds = (seconds) => new Date(Date.now() + seconds * 1000).toISOString();

export const rowIdOf = ({ id }) => id.split('_')[1];

export async function allEvents(server) {
  const { auditEvents } = await server.admin.query(
    '{ auditEvents(last: 1000) { nodes { data } } }',
  );
  return auditEvents.nodes.map(({ data }) => data);
}

/** The events that name this principal as their subject or their actor. */
export async function eventsAbout(server, principal) {
  const id = rowIdOf(principal);
  return (await allEvents(server)).filter(
    ({ data, actor }) => (data.principal ?? actor?.id) === id,
  );
}
