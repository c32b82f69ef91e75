import { isMap, isScalar, isSeq, type ParsedNode } from 'yaml';
import { textFault } from '../../support/text.ts';
import { Exact } from '../exact.ts';
import { POLICY_LIMITS } from '../limits.ts';
import { nearestName, quoted, suggestion } from '../text.ts';
import type { Faults } from './faults.ts';
import { offsetInScalar } from './scalar-offset.ts';

export interface Entry {
  name: string;
  key: Item;
  value: Item;
}

export type Settings<Key extends string> = Partial<Record<Key, Item>>;

const YAML_NULL = /^(|~|null|Null|NULL)$/;
const MAX_SETTINGS = 50;

/**
 * A place in a policy's YAML. Asked for something that it does not hold, it records a fault and
 * answers null or nothing, so that compiling goes on and finds the other faults too.
 */
export class Item {
  readonly #node: ParsedNode | null;
  /** How a message refers to this item. */
  readonly #subject: string;
  /** Where to point if nothing is written here, or a whole mapping is at fault. */
  readonly #keyOffset: number;
  readonly #faults: Faults;

  constructor(node: ParsedNode | null, subject: string, keyOffset: number, faults: Faults) {
    this.#node = node;
    this.#subject = subject;
    this.#keyOffset = keyOffset;
    this.#faults = faults;
  }

  get isMapping(): boolean {
    return isMap(this.#node);
  }

  get isList(): boolean {
    return isSeq(this.#node);
  }

  get isUnquoted(): boolean {
    return isScalar(this.#node) && this.#node.type === 'PLAIN';
  }

  get isEmpty(): boolean {
    const node = this.#node;
    if (isScalar(node)) return this.isUnquoted && YAML_NULL.test(node.source);
    return node === null || ('items' in node && node.items.length === 0);
  }

  /** Where the item is written in the source. */
  get span(): { start: number; end: number } {
    const [start, end] = this.#node?.range ?? [this.#keyOffset, this.#keyOffset];
    return { start, end };
  }

  get line(): number {
    return this.#faults.placeOf(this.span.start).line;
  }

  fault(message: string): null {
    const node = this.#node;
    const isWritten = node !== null && !isMap(node) && node.range[0] < node.range[1];
    this.#faults.add(isWritten ? node.range[0] : this.#keyOffset, message);
    return null;
  }

  /** A fault at one character of this item's text. */
  faultAt(index: number, message: string): null {
    if (!isScalar(this.#node)) return this.fault(message);
    this.#faults.add(offsetInScalar(this.#faults.source, this.#node, index), message);
    return null;
  }

  text(maxLength: number = POLICY_LIMITS.textLength): string | null {
    const node = this.#node;
    if (node !== null && !isScalar(node)) return this.#must('be a single value');
    if (node === null || this.isEmpty || !node.source.trim()) return this.#must('have a value');
    if (node.source.length > maxLength) return this.#must(`have at most ${maxLength} characters`);
    const problem = textFault(node.source);
    return problem ? this.fault(`${this.#subject} ${problem}.`) : node.source.trim();
  }

  matching(pattern: RegExp, description: string): string | null {
    const text = this.text(POLICY_LIMITS.nameLength);
    if (text === null || pattern.test(text)) return text;
    return this.fault(`${quoted(text)} must be ${description}.`);
  }

  number(): Exact | null {
    const text = this.text();
    if (text === null) return null;
    return Exact.parse(text) ?? this.#must('be a plain number, such as 1250 or 0.45');
  }

  flag(): boolean | null {
    const word = this.oneOf(['true', 'false']);
    return word === null ? null : word === 'true';
  }

  oneOf<Word extends string>(words: readonly Word[]): Word | null {
    const text = this.text();
    if (text === null) return null;
    return (
      words.find((word) => word === text) ??
      this.fault(`${this.#subject} must be one of: ${words.join(', ')}.${suggestion(text, words)}`)
    );
  }

  list(maxItems: number): Item[] {
    const node = this.#node;
    if (!isSeq(node)) {
      if (!this.isEmpty) this.#must('be a list');
      return [];
    }
    const subject = `An entry of ${this.#subject}`;
    return this.#atMost(node.items, maxItems).map(
      (item) => new Item(item, subject, item.range[0], this.#faults),
    );
  }

  /** A mapping whose keys the policy's author chooses. */
  entries(maxEntries: number): Entry[] {
    const node = this.#node;
    if (!isMap(node)) {
      if (!this.isEmpty) this.#must('be a mapping, written as "name: value"');
      return [];
    }
    const entries = new Map<string, Entry>();
    for (const pair of this.#atMost(node.items, maxEntries)) {
      const offset = pair.key.range[0];
      const key = new Item(pair.key, 'A key', offset, this.#faults);
      const name = key.text(POLICY_LIMITS.nameLength);
      if (name === null) continue;
      const value = new Item(pair.value, quoted(name), offset, this.#faults);
      if (entries.has(name)) key.fault(`${quoted(name)} is given twice.`);
      else entries.set(name, { name, key, value });
    }
    return [...entries.values()];
  }

  /** A mapping whose keys the language fixes. */
  settings<Key extends string>(required: readonly Key[], optional: readonly Key[]): Settings<Key> {
    const known = [...required, ...optional];
    const settings: Settings<Key> = {};
    const misspelt = new Set<string | null>();
    for (const { name, key, value } of this.entries(MAX_SETTINGS)) {
      const setting = known.find((candidate) => candidate === name);
      if (setting) {
        settings[setting] = value;
        continue;
      }
      const hint = suggestion(name, known) || ` The settings here are: ${known.join(', ')}.`;
      key.fault(`Unknown setting ${quoted(name)}.${hint}`);
      misspelt.add(nearestName(name, known));
    }
    const missing = required.filter((key) => !settings[key] && !misspelt.has(key));
    if (missing.length > 0 && (this.isMapping || this.isEmpty)) {
      this.#must(`have ${missing.map(quoted).join(', ')}`);
    }
    return settings;
  }

  #atMost<Child>(children: Child[], limit: number): Child[] {
    if (children.length > limit) this.#must(`have at most ${limit} entries`);
    return children.slice(0, limit);
  }

  #must(requirement: string): null {
    return this.fault(`${this.#subject} must ${requirement}.`);
  }
}
