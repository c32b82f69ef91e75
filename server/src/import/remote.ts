import type { FieldClass, FieldType } from '../policy/index.ts';
import { quoted, suggestion } from '../policy/text.ts';
import { OperatorError, type Result, type UserError } from '../support/errors.ts';
import type { Product } from './plan.ts';
import { type DryVerdict, dryAnswer, type Submit, WAIT_SECONDS } from './submit.ts';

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

const SUBMIT = `mutation ImportRows($input: ApplicationSubmitBatchInput!) {
  batch: applicationSubmitBatch(input: $input) {
    userErrors { message }
    results {
      application { id currency decision { outcome reasons { code } } run { id status } }
      userErrors { code field message }
    }
  }
}`;

const DRY_RUN = `query DryRunRows($product: String!, $items: [JSON!]!) {
  batch: applicationDryRun(product: $product, items: $items) {
    userErrors { message }
    results {
      value: dryRun { recommendation currency caveat reasons { code } }
      userErrors { code field message }
    }
  }
}`;

interface Submitted {
  application: {
    id: string;
    currency: string;
    decision: { outcome: string; reasons: { code: string }[] } | null;
    run: { id: string; status: string };
  } | null;
  userErrors: UserError[];
}

export interface Api {
  request<Data>(query: string, variables: Record<string, unknown>): Promise<Data>;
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

async function resultsOf<Item>(api: Api, query: string, variables: Record<string, unknown>) {
  type Answer = { batch: { results: Item[]; userErrors: { message: string }[] } };
  const { results, userErrors } = (await api.request<Answer>(query, variables)).batch;
  if (userErrors[0]) throw new OperatorError(userErrors[0].message);
  return results;
}

export function submitTo(api: Api, product: string): Submit {
  return async (items) => {
    const input = { items: items.map((item) => ({ ...item, product })), waitSeconds: WAIT_SECONDS };
    const results = await resultsOf<Submitted>(api, SUBMIT, { input });
    return results.map(({ application, userErrors }) => {
      if (!application) return { standing: null, userErrors };
      const { id, currency, decision, run } = application;
      const [state, reasons] = [decision?.outcome ?? run.status, decision?.reasons ?? []];
      return {
        standing: { applicationId: id, runId: run.id, currency, state, reasons },
        userErrors,
      };
    });
  };
}

export function dryRunOn(api: Api, product: string): Submit {
  return async (items) => {
    const variables = { product, items: items.map(({ fields }) => fields) };
    return (await resultsOf<Result<DryVerdict>>(api, DRY_RUN, variables)).map(dryAnswer);
  };
}
