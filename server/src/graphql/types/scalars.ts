import { z } from 'zod';
import { builder } from '../builder.ts';
import { badInput } from '../errors.ts';

const TIME = z.union([z.iso.datetime({ offset: true }), z.iso.date()]);

builder.scalarType('DateTime', {
  description:
    'An instant in ISO 8601, such as `2030-01-31T09:30:00.000Z`. As input it needs an offset, ' +
    'or is a date alone, which means midnight UTC.',
  serialize: (value) => new Date(value).toISOString(),
  parseValue(value) {
    const time = new Date(TIME.safeParse(value).data ?? Number.NaN);
    const year = time.getUTCFullYear();
    if (year >= 1 && year <= 9999) return time;
    throw badInput('A DateTime looks like 2030-01-31 or 2030-01-31T09:30:00Z.');
  },
});

builder.scalarType('Decimal', {
  description: 'An exact number, sent as a string.',
  serialize: (value) => value,
});

builder.scalarType('JSON', {
  description: 'Any JSON value.',
  serialize: (value) => value,
  parseValue: (value) => value,
});
