export interface InclusionProof {
  index: number;
  /** The event's exact line. */
  leaf: string;
  /** In base64, the lowest first. */
  hashes: string[];
}

async function sha256(prefix: number, ...parts: Uint8Array[]): Promise<Uint8Array> {
  const bytes = Uint8Array.from([prefix, ...parts.flatMap((part) => [...part])]);
  return new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
}

/** For each step from a leaf up to the root: whether the proof's hash stands on the left. */
function sidesOf(index: number, size: number): boolean[] {
  if (size <= 1) return [];
  let width = 1;
  while (2 * width < size) width *= 2;
  return index < width
    ? [...sidesOf(index, width), false]
    : [...sidesOf(index - width, size - width), true];
}

/** Whether an RFC 6962 proof leads from its event to this root. It needs a secure context. */
export async function leadsToRoot(
  { index, leaf, hashes }: InclusionProof,
  { size, rootHash }: { size: number; rootHash: string },
): Promise<boolean> {
  const sides = sidesOf(index, size);
  if (index >= size || sides.length !== hashes.length) return false;
  let reached = await sha256(0, new TextEncoder().encode(leaf));
  for (const [step, hash] of hashes.entries()) {
    const other = Uint8Array.from(atob(hash), (letter) => letter.charCodeAt(0));
    reached = await (sides[step] ? sha256(1, other, reached) : sha256(1, reached, other));
  }
  return btoa(String.fromCharCode(...reached)) === rootHash;
}
