export const ALLOWED = [
  [['REVIEWER', 'COMPLIANCE', 'AUDITOR', 'ADMIN'], 'sanctionsLists sanctionsSearch'],
  [['COMPLIANCE', 'ADMIN'], 'sanctionsListRetire'],
];
