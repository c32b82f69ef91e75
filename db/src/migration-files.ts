import { fileURLToPath } from 'node:url';
import { type MigrationMeta, readMigrationFiles } from 'drizzle-orm/migrator';

export const MIGRATIONS = {
  migrationsFolder: fileURLToPath(new URL('../migrations', import.meta.url)),
};

/** The migrations of this version, oldest first. */
export function knownMigrations(): MigrationMeta[] {
  return readMigrationFiles(MIGRATIONS);
}

/** Every table that a migration has made. A database may hold other people's tables beside them. */
export function ownTableNames(): string[] {
  const text = knownMigrations()
    .flatMap(({ sql }) => sql)
    .join('\n');
  return [...text.matchAll(/CREATE (?:UNLOGGED )?TABLE "(\w+)"/g)].map(([, name = '']) => name);
}
