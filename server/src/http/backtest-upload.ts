import { uploadRoute } from './imports.ts';

export const BACKTEST_UPLOAD = uploadRoute(/^\/api\/backtest-uploads$/, {
  permission: 'editPolicy',
  act: 'upload a file to backtest',
});
