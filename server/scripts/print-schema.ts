import { writeFileSync } from 'node:fs';
import { printSchema } from 'graphql';
import { schema } from '../src/graphql/schema.ts';

const path = process.argv[2] ?? new URL('../../schema.graphql', import.meta.url);
writeFileSync(path, `${printSchema(schema)}\n`);
