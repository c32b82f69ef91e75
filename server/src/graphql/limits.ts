import { parse } from 'graphql';
import type { Plugin } from 'graphql-yoga';

const MAX_TOKENS = 20_000;

export const limitDocuments: Plugin = {
  onParse: ({ setParseFn }) => setParseFn((source) => parse(source, { maxTokens: MAX_TOKENS })),
};
