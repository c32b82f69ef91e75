import type { Caller } from '../support/caller.ts';
import { percentile, rounded } from '../support/load.ts';

const WARM_UPS = 100;
const REPEATS = 51;

const APPLICATION = `id externalId createdAt currency fields product { name } submittedBy { name }
  run { id status } assessment { reasons { text } holds { code } } decision { outcome reasons { text } }`;
const COUNT = 'totalCount(upTo: 10001)';
const GROUP = `volume { submitted approved declined open approvalRate reviewRate }
  overrides { count } timeToDecision { medianMs }`;

const applications = (filter: string): string =>
  `{ applications(first: 50, ${filter}) { ${COUNT} nodes { ${APPLICATION} } } }`;

/** The first page of each, with the fields that the console asks for. */
const LISTS = {
  applications: applications(''),
  'by product': applications('product: "fintech"'),
  declined: applications('outcome: DECLINED'),
  'withdrawn (none)': applications('outcome: WITHDRAWN'),
  waiting: applications('status: [WAITING]'),
  runs: `{ runs(first: 50) { ${COUNT} nodes { id status application { externalId } } } }`,
  queue: `{ queue(first: 50) { ${COUNT} nodes { waitingFor dueAt run { application { ${APPLICATION} } } } } }`,
  overview: `{ overview {
    queue { waiting age { medianMs p90Ms } }
    total { ${GROUP} timeInQueue { medianMs } nodes { node latency { medianMs p99Ms } } }
    series(interval: DAY) { start ${GROUP} }
    groups(by: [PRODUCT]) { ${GROUP} rules { stage reason fired rate } }
  } }`,
  'exact count': '{ applications { totalCount } }',
};

/** The median time of each list, in ms. */
export async function timeLists(caller: Caller): Promise<Map<string, number>> {
  const medians = new Map<string, number>();
  for (const [name, query] of Object.entries(LISTS)) {
    const times = [];
    for (let repeat = 0; repeat < WARM_UPS + REPEATS; repeat += 1) {
      const startedMs = performance.now();
      await caller.query(query);
      times.push(performance.now() - startedMs);
    }
    medians.set(name, rounded(percentile(times.slice(WARM_UPS), 0.5)));
  }
  return medians;
}
