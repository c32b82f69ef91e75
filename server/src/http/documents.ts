import type { Route } from './route.ts';

export const DOCUMENT_ROUTES: Route[] = [];
