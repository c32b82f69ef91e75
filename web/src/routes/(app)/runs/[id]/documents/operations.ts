import { graphql, type ResultOf } from '#lib/api/graphql.ts';

export const CaseDocuments = graphql(`
  query CaseDocuments($id: ID!) {
    application(id: $id) {
      documentKinds missingDocuments
      documents {
        id kind mediaType sizeBytes fileName sha256 url attachedAt status problem problemMessage
        notes entryCount
        attachedBy { name }
        figures {
          number label amount currency period page line source
          proposals { field label declared value gap working obstacle }
        }
      }
    }
  }
`);
type Listed = NonNullable<ResultOf<typeof CaseDocuments>['application']>;
export type Document = Listed['documents'][number];
export type Figure = NonNullable<Document['figures']>[number];
export type Proposal = Figure['proposals'][number];

export const RevealEntries = graphql(`
  mutation RevealEntries($id: ID!) {
    documentEntriesReveal(id: $id) {
      entries { source date description amount balance }
      userErrors { message }
    }
  }
`);

export const AcceptProposal = graphql(`
  mutation AcceptProposal($id: ID!, $input: DocumentProposalAcceptInput!) {
    documentProposalAccept(id: $id, input: $input) { userErrors { code field message } }
  }
`);
