export * from '../support/ids.ts';
