/** A server's `/metrics`, by series as it is written there. */
export async function readMetrics({ url, adminKey }) {
  const response = await fetch(`${url}/metrics`, {
    headers: { authorization: `Bearer ${adminKey}` },
  });
  const samples = (await response.text()).matchAll(/^(lendgraph_.*) (\S+)$/gm);
  return Object.fromEntries(samples.map(([, series, value]) => [series, Number(value)]));
}
