export * from './away.ts';
export * from './bulk.ts';
export * from './connection.ts';
export * from './migrate.ts';
export * from './tables/index.ts';
