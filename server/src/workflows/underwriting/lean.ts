// Costs of LangGraph that this graph can do without. They are about half of its running time.
import { Runnable } from '@langchain/core/runnables';
import type { BaseChannel, LangGraphRunnableConfig, PregelNode } from '@langchain/langgraph';
import { EphemeralValue, LastValue } from '@langchain/langgraph/channels';

type Work<Input, Output> = (
  input: Input,
  config: LangGraphRunnableConfig,
) => Output | Promise<Output>;

/** A plain function is given a tracing context at each call. Only `interrupt` needs that here. */
export class Untraced<Input, Output> extends Runnable<Input, Output> {
  lc_namespace = ['lendgraph'];
  readonly #work: Work<Input, Output>;

  constructor(work: Work<Input, Output>) {
    super();
    this.#work = work;
  }

  async invoke(input: Input, config: LangGraphRunnableConfig = {}): Promise<Output> {
    return this.#work(input, config);
  }
}

/** LangGraph's own steps keep their work in `func`, and `invoke` only copies the config first. */
function bare(step: Runnable): Work<unknown, unknown> {
  const { func } = step as { func?: Work<unknown, unknown> };
  return func ?? ((input, config) => step.invoke(input, config));
}

/** At each visit LangGraph chains a node and its writers anew, with callbacks for a tracer. */
export function chainOnce(node: PregelNode, work?: Runnable): void {
  const writers = node.getWriters();
  const steps = (work ? [work, ...writers] : writers).map(bare);
  const chain = new Untraced(async (input: unknown, config) => {
    let value = input;
    for (const step of steps) value = await step(value, config);
    return value;
  });
  node.getWriters = () => writers;
  node.getNode = () => chain;
}

/** `invoke` only iterates over the steps, and would first wrap them in two web streams. */
export function unwrapStream(graph: Runnable): void {
  Object.assign(graph, { stream: graph._streamIterator });
}

class QuietValue<Value> extends LastValue<Value | undefined> {
  override fromCheckpoint(checkpoint?: Value): this {
    const channel = new QuietValue();
    if (checkpoint !== undefined) channel.value = [checkpoint];
    return channel as this;
  }

  override get(): Value | undefined {
    return this.value[0];
  }

  override checkpoint(): Value | undefined {
    return this.value[0];
  }
}

class QuietEdge<Value> extends EphemeralValue<Value | undefined> {
  override fromCheckpoint(checkpoint?: Value): this {
    const channel = new QuietEdge(this.guard);
    if (checkpoint !== undefined) channel.value = [checkpoint];
    return channel as this;
  }

  override checkpoint(): Value | undefined {
    return this.value[0];
  }
}

/** An empty channel throws whenever it is read or saved: some 200 times a run. These give undefined. */
export function quietenChannels(channels: Record<string, BaseChannel>): void {
  for (const [name, channel] of Object.entries(channels)) {
    if (channel instanceof LastValue) channels[name] = new QuietValue();
    if (channel instanceof EphemeralValue) channels[name] = new QuietEdge(channel.guard);
  }
}
