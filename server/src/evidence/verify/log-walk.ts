import type { EventBody } from '../../audit/events.ts';
import { Frontier, HASH_BYTES, leafHash } from '../../audit/merkle.ts';
import type { TreeHead } from '../../audit/proofs.ts';
import type { Findings } from './findings.ts';
import { readEvent } from './read-event.ts';
import { RunOrder } from './run-order.ts';
import type { Anchor } from './trust.ts';

interface StoredHashes {
  leaf: Buffer;
  /** The whole of `audit_log.hashes`, which only the database shows. */
  all?: Buffer;
}

/** Builds the tree again from events in log order, and compares it with each checkpoint passed. */
export class LogWalk {
  readonly #findings: Findings;
  readonly #order: RunOrder;
  /** Those not yet reached, smallest first. */
  readonly #ahead: Anchor[];
  /** Null after a gap, beyond which no root can be right. */
  #frontier: Frontier | null;
  #next: number;
  #provenSize = 0;
  #subtreesAgree = true;

  constructor(findings: Findings, anchors: Anchor[], frontier = new Frontier(0, [])) {
    this.#findings = findings;
    this.#order = new RunOrder(findings, frontier.size === 0);
    this.#ahead = anchors
      .filter(({ size }) => size >= frontier.size)
      .sort((a, b) => a.size - b.size);
    this.#frontier = frontier;
    this.#next = frontier.size;
    this.#compareAnchors();
  }

  get size(): number {
    return this.#next;
  }

  /** The size of the largest checkpoint that has matched. */
  get provenSize(): number {
    return this.#provenSize;
  }

  get tree(): TreeHead | null {
    return this.#frontier;
  }

  add(index: number, body: string | null, stored?: StoredHashes): EventBody | null {
    if (index !== this.#next) {
      const first = Math.min(index, this.#next);
      this.#findings.fault(`The log skips from event ${this.#next - 1} to ${index}.`, {
        index: first,
      });
      this.#frontier = null;
    }
    this.#next = index + 1;
    const event = body === null ? null : readEvent(body);
    const hash = leafHash(body ?? '');
    // Going on with the stored hash keeps one altered event from hiding what else is wrong.
    const leaf = stored?.leaf ?? hash;
    const about = { index, eventId: event?.id };
    if (body === null) this.#findings.fault(`Event ${index} has been deleted.`, about);
    else if (!leaf.equals(hash)) {
      this.#findings.fault(`Event ${index} is not the one that was sealed in its place.`, about);
    } else if (!event) this.#findings.fault(`Event ${index} is not an audit event.`, about);
    if (event) this.#order.add(index, event);
    this.#extend(index, leaf, stored?.all);
    return event;
  }

  /** Call at the end. Every checkpoint not reached proves that events are missing. */
  finish(subject: string): void {
    this.#findings.checked.push("The tree over the events' exact bytes, and each run's sequence");
    for (const { name, size } of this.#ahead) {
      if (size <= this.#next) continue;
      this.#findings.fault(
        `The ${subject} ends after ${this.#next} events, but ${name} covers ${size}.`,
        { index: this.#next },
      );
    }
  }

  #extend(index: number, leaf: Buffer, stored?: Buffer): void {
    if (!this.#frontier) return;
    const completed = this.#frontier.append(leaf);
    if (stored && this.#subtreesAgree) {
      const level = completed.findIndex(
        (root, at) => !root.equals(stored.subarray(at * HASH_BYTES, (at + 1) * HASH_BYTES)),
      );
      if (level >= 0) {
        this.#subtreesAgree = false;
        const first = index + 1 - 2 ** level;
        this.#findings.fault(`Events ${first} to ${index} do not give the hash stored for them.`, {
          index: first,
        });
      }
    }
    this.#compareAnchors();
  }

  #compareAnchors(): void {
    while (this.#frontier && this.#ahead[0]?.size === this.#next) {
      const { name, root, size } = this.#ahead.shift() as Anchor;
      if (this.#frontier.root.equals(root)) {
        this.#provenSize = size;
        this.#findings.checked.push(`The first ${size} events against ${name}`);
      } else {
        const first = this.#provenSize < size ? this.#provenSize : 0;
        this.#findings.fault(
          `The events do not give the root of ${name}. The first difference is among events ` +
            `${first} to ${size - 1}.`,
        );
      }
    }
  }
}
