import { customType, timestamp } from 'drizzle-orm/pg-core';

export const bytes = customType<{ data: Buffer }>({ dataType: () => 'bytea' });

/** Milliseconds, as in JavaScript, so that a time read back equals the one in a page cursor. */
export const instant = (name: string) => timestamp(name, { withTimezone: true, precision: 3 });
