// The key lasts as long as the browser's tab. With none, a session of the console is used.
const STORED_KEY = 'lendgraph-api-key';
const WORKERS = { json: 'json-worker', graphql: 'graphql-worker' };

const key = sessionStorage.getItem(STORED_KEY) ?? '';
const headers = key ? { authorization: `Bearer ${key}` } : {};
const keyInput = document.getElementById('key');

keyInput.value = key;
document.getElementById('key-form').addEventListener('submit', (event) => {
  event.preventDefault();
  sessionStorage.setItem(STORED_KEY, keyInput.value.trim());
  location.reload();
});

async function describeCaller() {
  const response = await fetch('/graphql', {
    method: 'POST',
    headers: { ...headers, 'content-type': 'application/json' },
    body: JSON.stringify({ query: '{ viewer { name role } }' }),
  });
  const { data, errors } = await response.json();
  if (data) return `Calling as ${data.viewer.name} (${data.viewer.role}). What you run is real.`;
  return key ? errors[0].message : 'Paste a key, or sign in to the console, to load the schema.';
}

const examples = (await (await fetch('/graphiql/examples.graphql')).text()).split(/\n\n(?=#)/);
// After a reload GraphiQL opens the tab of its stored query, and with none it adds an empty tab.
localStorage['graphiql:query'] ??= examples[0];

self.MonacoEnvironment = {
  getWorker: (_, label) => new Worker(`/graphiql/${WORKERS[label] ?? 'editor-worker'}.js`),
};
YogaGraphiQL.renderYogaGraphiQL(document.getElementById('editor'), {
  title: 'Lendgraph',
  endpoint: '/graphql',
  subscriptionsProtocol: 'SSE',
  additionalHeaders: headers,
  defaultTabs: examples.map((query) => ({ query })),
  shouldPersistHeaders: false,
  // By default each query is copied into the URL, and so into the browser's history.
  onEditQuery() {},
});
document.getElementById('caller').textContent = await describeCaller();
