import { PERMISSIONS, type Permission } from '../access/viewer.ts';

/** Field options for an operation that other roles get an error from. */
export function requires(permission: Permission, description: string) {
  return {
    description: `${description}\n\nRoles: ${PERMISSIONS[permission].join(', ')}.`,
    authScopes: { may: permission },
  };
}

/** Field options for a field that is null for a partner. */
export function staffOnly(description: string) {
  return {
    description: `${description} Staff only.`,
    nullable: true,
    authScopes: { may: 'inspect' },
    unauthorizedResolver: () => null,
  } as const;
}
