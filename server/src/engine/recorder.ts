import { BaseCheckpointSaver, END, START } from '@langchain/langgraph';
import type { Data } from '../audit/events.ts';

type Saved = NonNullable<Awaited<ReturnType<BaseCheckpointSaver['getTuple']>>>;
type Config = Saved['config'];
type Write = [channel: string, value: unknown];

/** All that a run needs in order to go on: its last checkpoint and the writes made since. */
type Snapshot = Required<Pick<Saved, 'checkpoint' | 'metadata' | 'pendingWrites'>>;

export interface Interrupt {
  id: string;
  value: unknown;
  /** The JSON Schema of the answer, if the node gave a `responseSchema`. */
  response_schema?: Data;
}

export interface NodeVisit {
  node: string;
  startedAt: Date;
  endedAt: Date;
  durationMs: number;
  result:
    | { kind: 'finished'; changes: Data; next: string[] }
    | { kind: 'interrupted'; interrupt: Interrupt }
    | { kind: 'threw' };
}

// The names that LangGraph gives its own channels and tasks. The engine's tests pin each one.
const INTERRUPT = '__interrupt__';
const ERROR = '__error__';
const SENDS = '__pregel_tasks';
const EDGE = /^(?:branch:to|join:.*):(.+)$/;
const TASK_PATH = /^~__pregel_(pull|push), (.+?)(?:, \d+)?$/;

/**
 * The checkpointer of one segment. It lives in memory and keeps only the latest checkpoint.
 * LangGraph hands a checkpointer every task's writes, so it also learns what each node changed and
 * which edge it took, without any audit code in the nodes.
 */
export class Recorder extends BaseCheckpointSaver {
  readonly visits: NodeVisit[] = [];
  /** Whether a step has completed, which means that the segment's input has been used. */
  advanced = false;
  #snapshot: Snapshot | undefined;
  #stepStartedAt = new Date();
  #stepStartedMs = performance.now();

  async restore(stored: Uint8Array): Promise<void> {
    this.#snapshot = await this.serde.loadsTyped('json', stored);
  }

  async dump(): Promise<Uint8Array | null> {
    if (!this.#snapshot) return null;
    // LangGraph restores a channel that is undefined as it does one that is absent.
    const values = Object.entries(this.state).filter(([, value]) => value !== undefined);
    const checkpoint = { ...this.#snapshot.checkpoint, channel_values: Object.fromEntries(values) };
    return (await this.serde.dumpsTyped({ ...this.#snapshot, checkpoint }))[1];
  }

  get state(): Data {
    return this.#snapshot?.checkpoint.channel_values ?? {};
  }

  /** How many steps the run has taken, in all its segments. */
  get steps(): number {
    return this.#snapshot?.metadata.step ?? 0;
  }

  /** What the nodes that wait have asked. */
  get interrupts(): Interrupt[] {
    const writes = this.#snapshot?.pendingWrites ?? [];
    return writes.flatMap(([, channel, value]) =>
      channel === INTERRUPT ? (value as Interrupt | Interrupt[]) : [],
    );
  }

  async getTuple(config: Config): Promise<Saved | undefined> {
    refuseSubgraph(config);
    if (!this.#snapshot) return undefined;
    const { checkpoint, metadata, pendingWrites } = this.#snapshot;
    return {
      config: at(config, checkpoint.id),
      checkpoint,
      metadata,
      pendingWrites: [...pendingWrites],
    };
  }

  async *list(config: Config): AsyncGenerator<Saved> {
    const saved = await this.getTuple(config);
    if (saved) yield saved;
  }

  async put(
    config: Config,
    checkpoint: Snapshot['checkpoint'],
    metadata: Snapshot['metadata'],
  ): Promise<Config> {
    this.#snapshot = { checkpoint, metadata, pendingWrites: [] };
    this.advanced = true;
    this.#stepStartedAt = new Date();
    this.#stepStartedMs = performance.now();
    return at(config, checkpoint.id);
  }

  async putWrites(_: Config, writes: Write[], taskId: string, taskPath = ''): Promise<void> {
    const node = this.#nodeAt(taskPath);
    if (!this.#snapshot || node === undefined) return;
    const result = resultOf(writes);
    // A node that threw runs again from its top, so nothing that it wrote may stay.
    if (result.kind !== 'threw') {
      this.#snapshot.pendingWrites = [
        ...this.#snapshot.pendingWrites.filter(([task]) => task !== taskId),
        ...writes.map((write): [string, ...Write] => [taskId, ...write]),
      ];
    }
    if (node === START) return;
    const durationMs = Math.round((performance.now() - this.#stepStartedMs) * 100) / 100;
    this.visits.push({
      node,
      startedAt: this.#stepStartedAt,
      endedAt: new Date(),
      durationMs,
      result,
    });
  }

  async deleteThread(): Promise<void> {
    this.#snapshot = undefined;
  }

  #nodeAt(taskPath: string): string | undefined {
    const [, kind, name] = TASK_PATH.exec(taskPath) ?? [];
    if (kind !== 'push') return name;
    return (this.state[SENDS] as { node: string }[] | undefined)?.[Number(name)]?.node;
  }
}

function at(config: Config, checkpointId: string): Config {
  const threadId: unknown = config.configurable?.thread_id;
  return { configurable: { thread_id: threadId, checkpoint_ns: '', checkpoint_id: checkpointId } };
}

function refuseSubgraph(config: Config): void {
  if (config.configurable?.checkpoint_ns) {
    throw new Error('A graph inside a node must be compiled with `checkpointer: false`');
  }
}

function resultOf(writes: Write[]): NodeVisit['result'] {
  const changes: Data = {};
  const next: string[] = [];
  for (const [channel, value] of writes) {
    if (channel === ERROR) return { kind: 'threw' };
    if (channel === INTERRUPT) {
      return { kind: 'interrupted', interrupt: [value].flat()[0] as Interrupt };
    }
    const target = channel === SENDS ? (value as { node: string }).node : EDGE.exec(channel)?.[1];
    if (target) next.push(target);
    else if (!channel.startsWith('__')) changes[channel] = value;
  }
  return { kind: 'finished', changes, next: next.length > 0 ? next : [END] };
}
