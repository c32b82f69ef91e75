import { graphql, type ResultOf } from '#lib/api/graphql.ts';

const DurationParts = graphql(`
  fragment DurationParts on Durations { count medianMs p90Ms p99Ms }
`);
export type Durations = ResultOf<typeof DurationParts>;

const GroupParts = graphql(`
  fragment GroupParts on OverviewGroup {
    volume {
      submitted approved counteroffered declined open withdrawn incomplete cancelled
      assessed autoApproved autoDeclined referred approvalRate declineRate reviewRate
    }
    overrides { count }
    timeToDecision { medianMs }
  }
`);
export type Group = ResultOf<typeof GroupParts>;

export const Figures = graphql(
  `
  query Figures(
    $from: DateTime, $before: DateTime, $product: String, $policyVersion: ID
    $jurisdiction: String, $channel: String
    $interval: OverviewInterval!, $by: [OverviewDimension!]!
  ) {
    overview(
      from: $from, before: $before, product: $product, policyVersion: $policyVersion
      jurisdiction: $jurisdiction, channel: $channel
    ) {
      from before eventsBehind jurisdictions channels
      queue { waiting awaitingInformation oldestSince age { ...DurationParts } }
      total {
        ...GroupParts
        overrides {
          rate decidedByPeople agreedWithPolicy
          approvedAgainstPolicy declinedAgainstPolicy approvedOnReferral declinedOnReferral
          counteroffered
        }
        loans {
          offered open accepted turnedDown expired acceptanceRate good bad outstanding badRate
        }
        byPolicy: timeToDecision(by: POLICY) { ...DurationParts }
        byPerson: timeToDecision(by: PERSON) { ...DurationParts }
        timeInQueue { ...DurationParts }
        nodes { node latency { ...DurationParts } }
      }
      series(interval: $interval) { start ...GroupParts }
      groups(by: $by) {
        ...GroupParts
        jurisdiction channel
        product { key name }
        policyVersion { id number product { name } }
      }
      products: groups(by: [PRODUCT]) {
        product { key name policyVersion { reasons { code text } } }
        rules { stage reason fired errors rate }
      }
    }
  }
`,
  [GroupParts, DurationParts],
);
export type Overview = ResultOf<typeof Figures>['overview'];

export const Versions = graphql(`
  query Versions { products { key name policyVersions { id number } } }
`);
export type Product = ResultOf<typeof Versions>['products'][number];

export const Alerts = graphql(`
  query Alerts($product: String, $open: Boolean!, $first: Int!) {
    alerts(product: $product, open: $open, first: $first) {
      totalCount
      nodes {
        key kind summary raisedAt clearedAt latestValue
        product { name policyVersion { reasons { code text } } }
      }
    }
  }
`);
