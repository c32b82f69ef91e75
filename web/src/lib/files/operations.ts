import { graphql, type ResultOf } from '../api/graphql.ts';

export const ColumnParts = graphql(`
  fragment ColumnParts on FileColumns {
    sheet sheets headers headerLine warnings
    problems { field message }
    fields {
      header units unknownWords
      suggestion { header units }
      field { name label type class required choices }
    }
  }
`);
export type Columns = ResultOf<typeof ColumnParts>;
export type FieldColumn = Columns['fields'][number];
export type ReadingInput = ReturnType<typeof graphql.scalar<'FileReadingInput'>>;
export type ColumnUnit = ReturnType<typeof graphql.scalar<'ColumnUnit'>>;
