export const MAIL_SETTINGS = {};
