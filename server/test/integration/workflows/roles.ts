export const ALLOWED = [
  [['PARTNER', 'REVIEWER', 'COMPLIANCE', 'AUDITOR', 'ADMIN'], 'workflow workflows'],
  [['PARTNER', 'REVIEWER', 'COMPLIANCE', 'ADMIN'], 'runStart'],
  [['REVIEWER', 'COMPLIANCE', 'AUDITOR', 'ADMIN'], 'missingRevisions'],
];
