import { graphql, type ResultOf } from '#lib/api/graphql.ts';

const TermsParts = graphql(`
  fragment TermsParts on Terms {
    amount currency termMonths rate fee monthlyPayment finalPayment totalOfPayments apr
  }
`);
export type Terms = ResultOf<typeof TermsParts>;

export const CaseOffer = graphql(
  `
  query CaseOffer($id: ID!) {
    run(id: $id) {
      pause { isCounteroffer terms { ...TermsParts } }
      application {
        offer { id status isCounteroffer expiresAt answeredAt answerable terms { ...TermsParts } }
      }
    }
  }
`,
  [TermsParts],
);

export const OfferSchedule = graphql(`
  query OfferSchedule($id: ID!) {
    application(id: $id) {
      offer { terms { schedule { month payment interest principal balance } } }
    }
  }
`);

export const Preview = graphql(
  `
  query CounterofferPreview($id: ID!, $terms: TermsInput!) {
    run(id: $id) {
      pause { terms { ...TermsParts } }
      counterofferPreview(terms: $terms) {
        needsSecondApproval
        terms { ...TermsParts }
        userErrors { field message }
      }
    }
  }
`,
  [TermsParts],
);

export const Accept = graphql(`
  mutation AcceptOffer($id: ID!) { result: offerAccept(id: $id) { userErrors { message } } }
`);

export const TurnDown = graphql(`
  mutation TurnDownOffer($id: ID!) { result: offerTurnDown(id: $id) { userErrors { message } } }
`);
