export const ALLOWED = [
  [
    ['PARTNER', 'REVIEWER', 'COMPLIANCE', 'AUDITOR', 'ADMIN'],
    'notices noticesAreEmailed lenderDetails',
  ],
  [['PARTNER', 'REVIEWER', 'COMPLIANCE', 'ADMIN'], 'noticeDeliveryRecord'],
  [['REVIEWER', 'COMPLIANCE', 'AUDITOR', 'ADMIN'], 'noticeTemplates'],
  [['REVIEWER', 'COMPLIANCE', 'ADMIN'], 'noticeEmail noticeReissue'],
  [
    ['COMPLIANCE', 'ADMIN'],
    'noticeWaive noticeTemplatePreview noticeTemplateUpdate lenderDetailsUpdate',
  ],
];
