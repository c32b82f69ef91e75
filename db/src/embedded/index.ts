export { EmbeddedPostgresError } from './error.ts';
export { lockDataFolder } from './lock.ts';
export { findRunningPostgres, hasEmbeddedDatabase } from './running.ts';
export {
  type EmbeddedPostgres,
  type EmbeddedPostgresOptions,
  startEmbeddedPostgres,
} from './start.ts';
