import './types/api-key.ts';
import './types/application.ts';
import './types/application-reveal.ts';
import './types/application-submit.ts';
import './types/assessment.ts';
import './types/audit-event.ts';
import './types/policy-version.ts';
import './types/principal.ts';
import './types/product.ts';
import './types/run.ts';
import './types/run-actions.ts';
import './types/scalars.ts';
import './types/traffic.ts';
import './types/transition.ts';
import './types/transition-feed.ts';
import { builder } from './builder.ts';

export const schema = builder.toSchema();
