export const DOCUMENT_EVENTS = {
  attached: 'document.attached',
  read: 'document.read',
  opened: 'document.opened',
} as const;
