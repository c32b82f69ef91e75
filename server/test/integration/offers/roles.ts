export const ALLOWED = [
  [
    ['PARTNER', 'REVIEWER', 'COMPLIANCE', 'ADMIN'],
    'offerAccept offerTurnDown repaymentRecord repaymentRecordBatch repaymentVoid',
  ],
];
