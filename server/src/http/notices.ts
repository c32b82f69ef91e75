import type { Route } from './route.ts';

export const NOTICE_ROUTES: Route[] = [];
