import { join } from 'node:path';
import type { Settings } from '../settings.ts';

/** The demo's passwords are public, so it never touches a real database, key or mail server. */
export function demoSettings(settings: Settings): Settings {
  const DATA_DIR = join(settings.DATA_DIR, 'demo');
  return {
    ...settings,
    DATA_DIR,
    DATABASE_URL: undefined,
    MASTER_KEY: undefined,
    SMTP_URL: undefined,
  };
}
