export const ALLOWED = [
  [['REVIEWER', 'COMPLIANCE', 'ADMIN'], 'documentEntriesReveal documentProposalAccept'],
];
