import { createHmac, createSecretKey, type KeyObject } from 'node:crypto';
import { decrypt, encrypt, KEY_BYTES } from './cipher.ts';

/**
 * The encryption key and the hash key of one application or run. They are separate so that the
 * hash key can be handed to someone who must check a commitment but may decrypt nothing.
 */
export class DataKey {
  readonly id: string;
  readonly #encryptionKey: KeyObject;
  readonly #hashKey: KeyObject;

  constructor(id: string, material: Buffer) {
    this.id = id;
    this.#encryptionKey = createSecretKey(material.subarray(0, KEY_BYTES));
    this.#hashKey = createSecretKey(material.subarray(KEY_BYTES));
  }

  exportHashKey(): Buffer {
    return this.#hashKey.export();
  }

  encrypt(place: string, clear: Uint8Array | string): Buffer {
    return encrypt(this.#encryptionKey, place, clear);
  }

  decrypt(place: string, stored: Buffer): Buffer {
    return decrypt(this.#encryptionKey, place, stored);
  }

  encryptJson(place: string, value: unknown): Buffer {
    return this.encrypt(place, JSON.stringify(value));
  }

  /** The cipher authenticates the value, so it has the type with which it was stored. */
  decryptJson<Value>(place: string, stored: Buffer): Value {
    return JSON.parse(this.decrypt(place, stored).toString());
  }

  hash(place: string, text: string): Buffer {
    return createHmac('sha256', this.#hashKey).update(`${place}\n${text}`).digest();
  }
}
