import type { Route } from './route.ts';

export const REPAYMENT_ROUTES: Route[] = [];
