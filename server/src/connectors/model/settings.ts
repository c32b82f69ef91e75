export const MODEL_SETTINGS = {};
