export * from './away.ts';
export * from './bulk.ts';
export { DatabaseSetupError } from './check-server.ts';
export * from './connection.ts';
export * from './copy/load.ts';
export type { Table, WrappedKey } from './copy/session.ts';
export * from './copy/snapshot.ts';
export { type Migrated, migrateThen } from './migrate.ts';
export * from './tables/index.ts';
