export const ALLOWED = [
  [
    ['PARTNER', 'REVIEWER', 'COMPLIANCE', 'AUDITOR', 'ADMIN'],
    'applicationChanges webhookEndpoint webhookEndpoints',
  ],
  [
    ['PARTNER', 'REVIEWER', 'COMPLIANCE', 'ADMIN'],
    `webhookEndpointCreate webhookEndpointDelete webhookEndpointTest webhookEndpointUpdate
     webhookRedeliver webhookRedeliverAll webhookSecretRotate`,
  ],
];
