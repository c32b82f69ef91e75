import type { Principal } from '../../access/viewer.ts';
import type { Application } from '../../applications/fields.ts';
import type { LogEntry } from '../../audit/entries.ts';
import type { Run } from '../../engine/workflow.ts';
import type { PolicyVersion, Product } from '../../products/catalog.ts';
import { builder } from '../builder.ts';

// Types that refer to each other are named here, so that their files need not import each other.

export const ApplicationRef = builder.objectRef<Application>('Application');
export const PolicyVersionRef = builder.objectRef<PolicyVersion>('PolicyVersion');
export const PrincipalRef = builder.objectRef<Principal>('Principal');
export const ProductRef = builder.objectRef<Product>('Product');
export const RunRef = builder.objectRef<Run>('WorkflowRun');
export const TransitionRef = builder.objectRef<LogEntry>('Transition');
