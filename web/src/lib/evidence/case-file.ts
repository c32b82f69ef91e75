import type { Api } from '../api/api.ts';
import { graphql, type ResultOf } from '../api/graphql.ts';
import { saveJson } from '../ui/save-file.ts';

const CreateCaseFile = graphql(`
  mutation CreateCaseFile($id: ID!) {
    caseFileCreate(applicationId: $id) {
      caseFile { document fileName hasPrivateData }
      userErrors { message }
    }
  }
`);
export type CaseFile = NonNullable<ResultOf<typeof CreateCaseFile>['caseFileCreate']['caseFile']>;

/** Each call is an audit event, so only a person's own act may lead to it. */
export async function createCaseFile(api: Api, applicationId: string) {
  return (await api.mutate(CreateCaseFile, { id: applicationId })).caseFileCreate;
}

export function saveCaseFile({ fileName, document }: CaseFile): void {
  saveJson(fileName, document);
}
