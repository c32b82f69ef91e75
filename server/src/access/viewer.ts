import type { principals, ROLES } from '@lendgraph/db';
import type { Actor } from '../audit/actor.ts';
import type { Cause } from '../audit/events.ts';

export type Role = (typeof ROLES)[number];
export type Principal = typeof principals.$inferSelect;

/** Who is asking, with either a key or a session of the console. */
export interface Viewer {
  principal: Principal;
  /** Who answers for the act: a person themselves, or whoever made a service's key. */
  personId: string;
  apiKeyId: string | null;
  sessionId: string | null;
}

/** A viewer, in one request. */
export interface Caller extends Viewer {
  correlationId: string;
}

/** Who may do what. The schema's descriptions are written from this table. */
export const PERMISSIONS = {
  submit: ['PARTNER', 'REVIEWER', 'COMPLIANCE', 'ADMIN'],
  inspect: ['REVIEWER', 'COMPLIANCE', 'AUDITOR', 'ADMIN'],
  review: ['REVIEWER', 'COMPLIANCE', 'ADMIN'],
  comply: ['COMPLIANCE', 'ADMIN'],
  editPolicy: ['COMPLIANCE', 'ADMIN'],
  monitorFairness: ['COMPLIANCE'],
  administer: ['ADMIN'],
} as const satisfies Record<string, Role[]>;

export type Permission = keyof typeof PERMISSIONS;

export function may({ principal }: Pick<Viewer, 'principal'>, permission: Permission): boolean {
  return (PERMISSIONS[permission] as readonly Role[]).includes(principal.role);
}

/** The owner to which the viewer's reads are confined. Null for staff, who see everything. */
export function confinedTo(viewer: Viewer): string | null {
  return may(viewer, 'inspect') ? null : viewer.principal.id;
}

export function canSee(viewer: Viewer, { ownerId }: { ownerId: string }): boolean {
  return (confinedTo(viewer) ?? ownerId) === ownerId;
}

export function causeOf({ principal, personId: person, apiKeyId, correlationId }: Caller): Cause {
  const { id, role } = principal;
  const actor: Actor = { id, role, person, apiKey: apiKeyId ?? undefined };
  return { actor, correlationId };
}
