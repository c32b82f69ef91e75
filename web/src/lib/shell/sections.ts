import type { Permission } from '../api/graphql.ts';
import type { IconName } from '../ui/Icon.svelte';

export interface Section {
  href: string;
  label: string;
  icon: IconName;
  keys: string;
  needs?: Permission;
  /** Other paths that belong to it. */
  owns?: string;
}

/** The navigation, and its shortcuts. */
export const SECTIONS: Section[] = [
  { href: '/applications', label: 'Applications', icon: 'list', keys: 'g a', owns: '/runs/' },
  { href: '/applications/new', label: 'New application', icon: 'plus', keys: 'n', needs: 'SUBMIT' },
  { href: '/live', label: 'Live view', icon: 'pulse', keys: 'g l', owns: '/live/' },
  { href: '/audit', label: 'Audit log', icon: 'shield', keys: 'g u', needs: 'INSPECT' },
];
