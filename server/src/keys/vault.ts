import { createHmac, createSecretKey, type KeyObject, randomBytes } from 'node:crypto';
import {
  anyOf,
  dataKeys,
  insertAll,
  type Queryable,
  systemKeys,
  type WrappedKey,
} from '@lendgraph/db';
import type { SQL } from 'drizzle-orm';
import { OperatorError } from '../support/errors.ts';
import { decrypt, encrypt, KEY_BYTES } from './cipher.ts';
import { DataKey } from './data-key.ts';

/** `log-signing` is an Ed25519 seed, `lookup` keys the look-up hashes, `session` signs cookies. */
const SYSTEM_KEY_NAMES = ['log-signing', 'lookup', 'session'] as const;
type SystemKeys = Record<(typeof SYSTEM_KEY_NAMES)[number], Buffer>;

export interface NewDataKey {
  key: DataKey;
  wrapped: Buffer;
}

/** The only holder of the master key. The database sees other keys wrapped, and this one never. */
export class Vault {
  readonly #masterKey: KeyObject;
  readonly #lookupKey: KeyObject;
  readonly systemKeys: SystemKeys;

  private constructor(masterKey: Buffer, keys: SystemKeys) {
    this.#masterKey = createSecretKey(masterKey);
    this.#lookupKey = createSecretKey(keys.lookup);
    this.systemKeys = keys;
  }

  /** Makes the system keys that are missing. Call it under the start lock. */
  static async open(db: Queryable, masterKey: Buffer): Promise<Vault> {
    const keys = new Map<string, Buffer>();
    for (const { name, wrapped } of await db.select().from(systemKeys)) {
      keys.set(name, unwrapSystemKey(masterKey, name, wrapped));
    }
    for (const name of SYSTEM_KEY_NAMES.filter((wanted) => !keys.has(wanted))) {
      const key = randomBytes(KEY_BYTES);
      await db.insert(systemKeys).values({ name, wrapped: encrypt(masterKey, name, key) });
      keys.set(name, key);
    }
    return new Vault(masterKey, Object.fromEntries(keys) as SystemKeys);
  }

  /** A hash to find a secret by. Without the master key, guesses cannot be tested against it. */
  lookupHash(kind: string, secret: string): Buffer {
    return createHmac('sha256', this.#lookupKey).update(`${kind}\n${secret}`).digest();
  }

  newDataKey(id: string): NewDataKey {
    const material = randomBytes(2 * KEY_BYTES);
    return { key: new DataKey(id, material), wrapped: encrypt(this.#masterKey, id, material) };
  }

  async storeDataKeys(tx: Queryable, keys: NewDataKey[]): Promise<void> {
    await tx.execute(insertDataKeys(keys));
  }

  unwrap(id: string, wrapped: Buffer): DataKey {
    return new DataKey(id, decrypt(this.#masterKey, id, wrapped));
  }

  /** Null for a destroyed or damaged key, which must not fail the others that are loaded with it. */
  tryUnwrap(id: string, wrapped: Buffer | null): DataKey | null {
    try {
      return wrapped && this.unwrap(id, wrapped);
    } catch {
      return null;
    }
  }

  /** The same key, wrapped by another master key. Null if it is destroyed or damaged. */
  rewrap(id: string, wrapped: Buffer | null, masterKey: Buffer): Buffer | null {
    try {
      return wrapped && encrypt(masterKey, id, decrypt(this.#masterKey, id, wrapped));
    } catch {
      return null;
    }
  }

  /** A key that is destroyed or damaged is left out. */
  async loadDataKeys(db: Queryable, ids: readonly string[]): Promise<DataKey[]> {
    const rows = await db.select().from(dataKeys).where(anyOf(dataKeys.id, ids));
    return rows.flatMap(({ id, wrapped }) => this.tryUnwrap(id, wrapped) ?? []);
  }
}

export function insertDataKeys(keys: NewDataKey[]): SQL {
  return insertAll(
    dataKeys,
    keys.map(({ key, wrapped }) => ({ id: key.id, wrapped })),
  );
}

/** Throws unless this is the master key that wrapped these system keys. */
export function checkMasterKey(masterKey: Buffer, keys: WrappedKey[]): void {
  for (const { name, wrapped } of keys) unwrapSystemKey(masterKey, name, wrapped);
}

function unwrapSystemKey(masterKey: Buffer, name: string, wrapped: Buffer): Buffer {
  try {
    return decrypt(masterKey, name, wrapped);
  } catch {
    throw new OperatorError(
      'The master key is not the one that protects this database. Set MASTER_KEY to that ' +
        'key, which every server on the database must share, or restore master.key in DATA_DIR. ' +
        'If `lendgraph master-key rotate` was interrupted, run it again.',
    );
  }
}
