import type { FieldClass, FieldDefinition, FieldType } from '../policy/index.ts';
import { quoted, suggestion } from '../policy/text.ts';
import { OperatorError } from '../support/errors.ts';
import type { Submit, SubmitAnswer } from './submit.ts';

const WAIT_SECONDS = 30;

const PRODUCT = `query ImportProduct($key: String!) {
  products { key }
  product(key: $key) {
    key
    currency
    fields {
      name label description type class required default example
      unit min above max choices maxLength
    }
  }
}`;

const SUBMIT = `mutation ImportRow($input: ApplicationSubmitInput!) {
  applicationSubmit(input: $input) {
    application { id currency decision { outcome reasons { code } } run { id status } }
    userErrors { code field message }
  }
}`;

export interface Api {
  request<Data>(query: string, variables: Record<string, unknown>): Promise<Data>;
}

export interface Product {
  key: string;
  currency: string | null;
  fields: FieldDefinition[];
}

interface ProductAnswer {
  products: { key: string }[];
  product: Product | null;
}

export async function fetchProduct(api: Api, key: string): Promise<Product> {
  const { product, products } = await api.request<ProductAnswer>(PRODUCT, { key });
  if (!product) {
    const keys = products.map((known) => known.key);
    throw new OperatorError(
      `There is no product ${quoted(key)}.${suggestion(key, keys)} ` +
        `Give --product one of: ${keys.join(', ')}.`,
    );
  }
  // The API spells its enums in upper case, and leaves out `ordered`, which only rules read.
  const fields = product.fields.map((field) => ({
    ...field,
    ordered: false,
    type: field.type.toLowerCase() as FieldType,
    class: field.class.toLowerCase() as FieldClass,
  }));
  return { ...product, fields };
}

export function submitTo(api: Api, product: string): Submit {
  return async (fields, idempotencyKey) => {
    const input = { product, fields, idempotencyKey, waitSeconds: WAIT_SECONDS };
    const answer = await api.request<{ applicationSubmit: SubmitAnswer }>(SUBMIT, { input });
    return answer.applicationSubmit;
  };
}
