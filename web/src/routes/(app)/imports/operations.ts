import { graphql, type ResultOf } from '#lib/api/graphql.ts';
import { ColumnParts } from '#lib/files/operations.ts';

const FaultParts = graphql(`
  fragment FaultParts on RowFault { line column message }
`);
export type Fault = ResultOf<typeof FaultParts>;

const ImportParts = graphql(`
  fragment ImportParts on Import {
    id fileName productKey isDryRun status createdAt
    rowsDone rowsTotal approved declined review refused undecided
  }
`);
export type ImportRow = ResultOf<typeof ImportParts>;

export const ImportList = graphql(
  `
  query ImportList($first: Int, $after: String, $last: Int, $before: String) {
    imports(first: $first, after: $after, last: $last, before: $before) {
      pageInfo { hasPreviousPage hasNextPage startCursor endCursor }
      nodes { ...ImportParts }
    }
  }
`,
  [ImportParts],
);

export const ImportById = graphql(
  `
  query ImportById($id: ID!) {
    import(id: $id) { ...ImportParts error warnings keptUntil faults { ...FaultParts } }
  }
`,
  [ImportParts, FaultParts],
);
export type Import = NonNullable<ResultOf<typeof ImportById>['import']>;

export const ImportPreview = graphql(
  `
  query ImportPreview($product: String!, $file: ImportFileInput!) {
    importPreview(product: $product, file: $file) {
      userErrors { message }
      firstRows
      columns { ...ColumnParts }
      sample { rowsChecked rowsRefused rows { line fields faults { ...FaultParts } } }
    }
  }
`,
  [ColumnParts, FaultParts],
);
export type Sample = NonNullable<ResultOf<typeof ImportPreview>['importPreview']['sample']>;

export const ImportChoices = graphql(`
  query ImportChoices {
    products { key name description }
    importMappings {
      id name productKey
      reading {
        fields { field header constant units words { word meaning } }
        sheet encoding decimal dateOrder dateSystem range
      }
    }
  }
`);
export type Choices = ResultOf<typeof ImportChoices>;
export type Mapping = Choices['importMappings'][number];

export const StartImport = graphql(`
  mutation StartImport($input: ImportStartInput!) {
    importStart(input: $input) { import { id } userErrors { message } }
  }
`);

export const CancelImport = graphql(`
  mutation CancelImport($id: ID!) { importCancel(id: $id) { userErrors { message } } }
`);

export const SaveMapping = graphql(`
  mutation SaveMapping($input: ImportMappingSaveInput!) {
    importMappingSave(input: $input) { mapping { id } userErrors { field message } }
  }
`);

export const DeleteMapping = graphql(`
  mutation DeleteMapping($id: ID!) { importMappingDelete(id: $id) { userErrors { message } } }
`);
