import { dataKeys, type Queryable } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { decrypt, KEY_BYTES } from '../../keys/cipher.ts';
import { masterKeyIn } from '../../keys/master-key-file.ts';
import type { Settings } from '../../settings.ts';

/** The half of a data key that checks commitments. The half that decrypts never leaves here. */
export async function hashKeyOf(
  { db, settings }: { db: Queryable; settings: Settings },
  id: string,
): Promise<Buffer | null> {
  const [row] = await db.select().from(dataKeys).where(eq(dataKeys.id, id));
  if (!row?.wrapped) return null;
  const masterKey = settings.MASTER_KEY ?? masterKeyIn(settings.DATA_DIR);
  return decrypt(masterKey, id, row.wrapped).subarray(KEY_BYTES);
}
