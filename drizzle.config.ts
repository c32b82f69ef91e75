import { defineConfig } from 'drizzle-kit';

export default defineConfig({
  dialect: 'postgresql',
  schema: './db/src/tables/index.ts',
  out: process.env.MIGRATIONS_DIR ?? './db/migrations',
});
