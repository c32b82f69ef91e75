export const ALLOWED = [[['REVIEWER', 'COMPLIANCE', 'ADMIN'], 'draftingReveal']];
