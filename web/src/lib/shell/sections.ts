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
  /** It begins a group of this name. */
  heading?: string;
}

/** The navigation, and its shortcuts. */
export const SECTIONS: Section[] = [
  { href: '/queue', label: 'Queue', icon: 'inbox', keys: 'g q', needs: 'INSPECT' },
  { href: '/applications', label: 'Applications', icon: 'list', keys: 'g a', owns: '/runs/' },
  { href: '/applications/new', label: 'New application', icon: 'plus', keys: 'n', needs: 'SUBMIT' },
  {
    href: '/imports',
    label: 'Import',
    icon: 'upload',
    keys: 'g i',
    needs: 'SUBMIT',
    owns: '/imports/',
  },
  {
    href: '/notices',
    label: 'Notices',
    icon: 'mail',
    keys: 'g n',
    owns: '/notices/',
  },
  {
    href: '/workflows',
    label: 'Workflows',
    icon: 'branch',
    keys: 'g w',
    needs: 'INSPECT',
    owns: '/workflows/',
  },
  { href: '/live', label: 'Live view', icon: 'pulse', keys: 'g l', owns: '/live/' },
  { href: '/overview', label: 'Overview', icon: 'chart', keys: 'g o', needs: 'INSPECT' },
  {
    href: '/policies',
    label: 'Policies',
    icon: 'document',
    keys: 'g c',
    needs: 'INSPECT',
    owns: '/policies/',
  },
  {
    href: '/fair-lending',
    label: 'Fair lending',
    icon: 'scales',
    keys: 'g f',
    needs: 'MONITOR_FAIRNESS',
  },
  { href: '/sanctions', label: 'Sanctions', icon: 'search', keys: 'g s', needs: 'INSPECT' },
  { href: '/audit', label: 'Audit log', icon: 'shield', keys: 'g u', needs: 'INSPECT' },
  {
    href: '/admin/people',
    label: 'People',
    icon: 'person',
    keys: 'g p',
    needs: 'ADMINISTER',
    heading: 'Administration',
  },
  {
    href: '/admin/partners',
    label: 'Partners',
    icon: 'building',
    keys: 'g r',
    needs: 'ADMINISTER',
  },
  { href: '/admin/keys', label: 'API keys', icon: 'key', keys: 'g k', needs: 'ADMINISTER' },
  {
    href: '/webhooks',
    label: 'Webhooks',
    icon: 'send',
    keys: 'g h',
    needs: 'ADMINISTER',
    owns: '/webhooks/',
  },
];
