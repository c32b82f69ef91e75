<script lang="ts">
import type { Snippet } from 'svelte';
import { Action, type UserError } from '../api/action.svelte.ts';
import SelectField from '../ui/SelectField.svelte';
import TextField from '../ui/TextField.svelte';
import SecretForm from './SecretForm.svelte';

interface Props {
  title: string;
  create(input: {
    name: string;
    expiresAt: string | null;
  }): Promise<{ secret: string | null; userErrors: UserError[] }>;
  onclose(): void;
  /** Says or asks who the key acts as. */
  children?: Snippet;
}

let { title, create, onclose, children }: Props = $props();

const DAY_MS = 86_400_000;
const LIVES = [
  { value: 7, label: 'In 7 days' },
  { value: 30, label: 'In 30 days' },
  { value: 90, label: 'In 90 days' },
  { value: 365, label: 'In a year' },
  { value: 0, label: 'Never' },
];

const action = new Action();
let name = $state('');
let days = $state(90);

const make = () =>
  create({ name, expiresAt: days ? new Date(Date.now() + days * DAY_MS).toISOString() : null });
</script>

<SecretForm
  {title}
  verb="Create the key"
  label="API key"
  {action}
  paths={['name']}
  {make}
  {onclose}
>
  <TextField
    label="Name"
    hint="What it is for, such as Production."
    error={action.errorAt('name', 'A name')}
    bind:value={name}
  />
  {@render children?.()}
  <SelectField label="Expires" options={LIVES} bind:value={days} />
</SecretForm>
