import type { Role } from '../api/graphql.ts';
import { humanize } from '../format/words.ts';

export const ROLE_HINTS: Record<Role, string> = {
  REVIEWER: 'Sees every application, and decides referred cases.',
  COMPLIANCE: 'As a reviewer, and lifts holds with evidence.',
  AUDITOR: 'Reads everything, and changes nothing.',
  ADMIN: 'As a reviewer, and manages people, partners, keys and runs.',
  PARTNER: 'Submits applications, and sees only their own.',
};

export const ROLES = (Object.keys(ROLE_HINTS) as Role[]).map((value) => ({
  value,
  label: humanize(value),
}));
