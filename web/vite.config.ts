import adapter from '@sveltejs/adapter-static';
import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    sveltekit({
      adapter: adapter({ fallback: 'index.html' }),
      csp: {
        mode: 'hash',
        directives: {
          'default-src': ['self'],
          'script-src': ['self'],
          'connect-src': ['self'],
          'style-src': ['self'],
          // SvelteKit's route announcer and Svelte Flow place elements by their style attribute.
          'style-src-attr': ['unsafe-inline'],
          'object-src': ['none'],
          'base-uri': ['none'],
          'form-action': ['self'],
        },
      },
    }),
  ],
  server: {
    proxy: {
      '^/(graphql|graphiql/|api/)': { target: process.env.LENDGRAPH_URL, ws: true },
    },
  },
  // An inlined font would be a data: URL, which the policy refuses.
  build: {
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    // PDF.js, which is loaded only when a PDF is opened.
    chunkSizeWarningLimit: 2_000,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
