import type { Route } from './route.ts';

export const GRAPHIQL_ROUTES: Route[] = [];
