import { isEnumType, isIntrospectionType } from 'graphql';
import { expect, test } from 'vitest';
import { schema } from '../../src/graphql/schema.ts';

test('every type, field, argument and enum value has a description', () => {
  const types = Object.values(schema.getTypeMap()).filter((type) => !isIntrospectionType(type));
  const parts = types.flatMap((type) => {
    const members = isEnumType(type) ? type.getValues() : Object.values(type.getFields?.() ?? {});
    return [type, ...members, ...members.flatMap(({ args = [] }) => args)];
  });
  expect(parts.length).toBeGreaterThan(300);
  expect(parts.filter(({ description }) => !description).map(String)).toEqual([]);
});
