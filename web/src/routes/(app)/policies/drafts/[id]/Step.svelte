<script lang="ts">
import type { Snippet } from 'svelte';
import type { Tone } from '#lib/format/status.ts';
import Icon, { type IconName } from '#lib/ui/Icon.svelte';

interface Props {
  title: string;
  note: string;
  tone: Tone;
  /** Its button, which takes the id of the note that says why it is not open. */
  children?: Snippet<[noteId: string]>;
}

let { title, note, tone, children }: Props = $props();
const id = $props.id();

const ICONS: Record<Tone, IconName> = {
  neutral: 'circle',
  accent: 'right',
  good: 'check',
  warn: 'alert',
  bad: 'alert',
};
</script>

<li>
  <span class="mark" data-tone={tone}><Icon name={ICONS[tone]} size={13} /></span>
  <div>
    <b>{title}</b>
    <p class="muted small" {id}>{note}</p>
  </div>
  {@render children?.(id)}
</li>

<style>
li {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 8px 14px;
  background: var(--surface);
}

div {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}

.mark {
  display: grid;
  flex: none;
  place-items: center;
  width: 24px;
  height: 24px;
  border-radius: 50%;
  background: var(--tone-soft);
  color: var(--tone);
}
</style>
