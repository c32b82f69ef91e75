import { hash } from 'node:crypto';

export const HASH_BYTES = 32;
const NODE_PREFIX = Buffer.from([1]);

export function leafHash(body: string): Buffer {
  return hash('sha256', `\0${body}`, 'buffer');
}

export function nodeHash(left: Buffer, right: Buffer): Buffer {
  return hash('sha256', Buffer.concat([NODE_PREFIX, left, right]), 'buffer');
}

/** The root of a tree, given those of its full subtrees, largest first. */
export function joinRoots(roots: Buffer[]): Buffer {
  if (roots.length === 0) return hash('sha256', '', 'buffer');
  return roots.reduceRight((right, left) => nodeHash(left, right));
}

/** The last leaf of each full subtree that a tree of this size consists of, largest first. */
export function frontierIndexes(size: number): number[] {
  const indexes: number[] = [];
  let covered = 0;
  for (let width = 2 ** 52; width >= 1; width /= 2) {
    if (size - covered < width) continue;
    covered += width;
    indexes.push(covered - 1);
  }
  return indexes;
}

/** The right edge of an RFC 6962 tree, which is all that extending it takes. */
export class Frontier {
  #size: number;
  readonly #roots: Buffer[];

  /** `roots` are those of the subtrees that end at `frontierIndexes(size)`. */
  constructor(size: number, roots: Buffer[]) {
    if (roots.length !== frontierIndexes(size).length) {
      throw new Error(`The audit log has a gap below index ${size}`);
    }
    this.#size = size;
    this.#roots = roots;
  }

  get size(): number {
    return this.#size;
  }

  get root(): Buffer {
    return joinRoots(this.#roots);
  }

  /** Returns the leaf's hash, then the root of each subtree that it completes. */
  append(leaf: Buffer): Buffer[] {
    let root = leaf;
    const completed = [root];
    for (let position = this.#size; position % 2 === 1; position = (position - 1) / 2) {
      root = nodeHash(this.#roots.pop() as Buffer, root);
      completed.push(root);
    }
    this.#roots.push(root);
    this.#size += 1;
    return completed;
  }
}
