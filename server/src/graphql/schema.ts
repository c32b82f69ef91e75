import './types/access/index.ts';
import './types/desk/index.ts';
import './types/evidence/index.ts';
import './types/privacy/index.ts';
import './types/application.ts';
import './types/application-submit.ts';
import './types/assessment.ts';
import './types/audit-event.ts';
import './types/policy-version.ts';
import './types/product.ts';
import './types/run.ts';
import './types/run-actions.ts';
import './types/scalars.ts';
import './types/traffic.ts';
import './types/transition.ts';
import './types/transition-feed.ts';
import { builder } from './builder.ts';

export const schema = builder.toSchema();
