import { createPrivateKey, createPublicKey, hash, type KeyObject, sign, verify } from 'node:crypto';
import type { TreeHead } from './proofs.ts';

// Checkpoints as c2sp.org/tlog-checkpoint has them, in the notes of c2sp.org/signed-note.

const ED25519 = Buffer.from([1]);
const KEY_ID_BYTES = 4;
/** What PKCS #8 puts before an Ed25519 seed (RFC 8410). */
const SEED_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');
const NOTE =
  /^(([^\n]+)\n(0|[1-9]\d{0,14})\n([A-Za-z0-9+/]{43}=)\n(?:[^\n]+\n)*)\n((?:— [^\s+]+ [A-Za-z0-9+/]+=*\n){1,100})$/;
const VERIFIER_KEY = /^([^\s+]+)\+[0-9a-f]{8}\+([A-Za-z0-9+/]{44})$/;

export interface Checkpoint extends TreeHead {
  /** The log's name, which is also the name of its key. */
  origin: string;
  note: string;
}

/** What a note says, which counts for nothing until a `VerifierKey` has accepted it. */
export function parseCheckpoint(note: string): Checkpoint | null {
  const [, , origin, size, root] = NOTE.exec(note) ?? [];
  if (!origin || !size || !root) return null;
  return { origin, size: Number(size), root: Buffer.from(root, 'base64'), note };
}

/** A log's name and public key. As text: `name+id+key`, the form that Go's `note` package reads. */
export class VerifierKey {
  readonly name: string;
  readonly id: Buffer;
  readonly text: string;
  readonly #publicKey: Buffer;

  constructor(name: string, publicKey: Buffer) {
    const typed = Buffer.concat([ED25519, publicKey]);
    const named = Buffer.concat([Buffer.from(`${name}\n`), typed]);
    this.name = name;
    this.id = hash('sha256', named, 'buffer').subarray(0, KEY_ID_BYTES);
    this.text = `${name}+${this.id.toString('hex')}+${typed.toString('base64')}`;
    this.#publicKey = publicKey;
  }

  static parse(text: string): VerifierKey | null {
    const [, name, typed] = VERIFIER_KEY.exec(text) ?? [];
    const key = name && typed && new VerifierKey(name, Buffer.from(typed, 'base64').subarray(1));
    return key && key.text === text ? key : null;
  }

  /** Whether this key signed the checkpoint of its own log. Others' signatures are ignored. */
  signed({ note }: Checkpoint): boolean {
    const [, text = '', origin, , , lines = ''] = NOTE.exec(note) ?? [];
    const own = lines.split('\n').flatMap((line) => {
      const [, name, encoded = ''] = line.split(' ');
      const bytes = Buffer.from(encoded, 'base64');
      const isOwn = name === this.name && bytes.subarray(0, KEY_ID_BYTES).equals(this.id);
      return isOwn ? [bytes.subarray(KEY_ID_BYTES)] : [];
    });
    const jwk = { kty: 'OKP', crv: 'Ed25519', x: this.#publicKey.toString('base64url') };
    const key = createPublicKey({ key: jwk, format: 'jwk' });
    const holds = (signature: Buffer): boolean => verify(null, Buffer.from(text), key, signature);
    return origin === this.name && own.length > 0 && own.every(holds);
  }
}

export class Signer {
  readonly #privateKey: KeyObject;
  readonly #publicKey: Buffer;

  constructor(seed: Buffer) {
    const key = Buffer.concat([SEED_PREFIX, seed]);
    this.#privateKey = createPrivateKey({ key, format: 'der', type: 'pkcs8' });
    const { x = '' } = this.#privateKey.export({ format: 'jwk' });
    this.#publicKey = Buffer.from(x, 'base64url');
  }

  verifierKey(origin: string): VerifierKey {
    return new VerifierKey(origin, this.#publicKey);
  }

  sign(origin: string, { size, root }: TreeHead): Checkpoint {
    const text = `${origin}\n${size}\n${root.toString('base64')}\n`;
    const signature = sign(null, Buffer.from(text), this.#privateKey);
    const encoded = Buffer.concat([this.verifierKey(origin).id, signature]).toString('base64');
    return { origin, size, root, note: `${text}\n— ${origin} ${encoded}\n` };
  }
}
