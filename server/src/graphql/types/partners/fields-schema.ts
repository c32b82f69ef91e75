import { fieldsSchemaOf } from '../../../products/fields-schema.ts';
import { builder } from '../../builder.ts';
import { ProductRef } from '../refs.ts';

builder.objectField(ProductRef, 'fieldsSchema', (t) =>
  t.field({
    type: 'JSON',
    description: 'A JSON Schema (2020-12) of the `fields` that an application takes today.',
    resolve: async (product, _, { services }) =>
      fieldsSchemaOf((await services.catalog.liveVersion(product)).policy),
  }),
);
