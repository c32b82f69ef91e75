// The same graph in memory: no checkpointer, no HTTP and nothing stored. Prints its figures as JSON.
import { buildUnderwriting, type UnderwritingValues } from '../src/workflows/underwriting/index.ts';
import { checkedInputs, FINTECH, PORTS } from './support/fintech.ts';
import { figuresOf, Load } from './support/load.ts';

const { graph } = buildUnderwriting(FINTECH, 'underwriting', PORTS);
const options = { configurable: { application_id: 'none' }, durability: 'sync' } as const;

const load = new Load(async (fields) => {
  const state = await graph.invoke({ fields: checkedInputs(fields) } as never, options);
  return (state as UnderwritingValues).decision?.outcome;
});
const [figures] = await figuresOf([{ load }], Number(process.argv[2]));
console.log(JSON.stringify(figures));
