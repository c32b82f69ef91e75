import type { Route } from './route.ts';

export const SANCTIONS_ROUTES: Route[] = [];
