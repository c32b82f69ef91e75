export const ALLOWED = [
  [
    ['PARTNER', 'REVIEWER', 'COMPLIANCE', 'ADMIN'],
    `applicationDryRun applicationSubmitBatch import importCancel importMappingDelete
     importMappingSave importMappings importPreview importStart imports`,
  ],
];
