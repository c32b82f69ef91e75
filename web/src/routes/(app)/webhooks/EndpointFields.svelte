<script lang="ts" module>
import type { EventType } from './operations.ts';

export interface EndpointChoices {
  url: string;
  /** Null for all. */
  eventTypes: EventType[] | null;
}
</script>

<script lang="ts">
import type { Action } from '#lib/api/action.svelte.ts';
import TextField from '#lib/ui/TextField.svelte';
import { eventName } from './words.ts';

interface Props {
  choices: EndpointChoices;
  isForStaff: boolean;
  action: Action;
}

let { choices = $bindable(), isForStaff, action }: Props = $props();

const FOR_STAFF_ONLY: Record<EventType, boolean> = {
  APPLICATION_DECIDED: false,
  APPLICATION_INFORMATION_REQUESTED: false,
  OFFER_MADE: false,
  OFFER_ACCEPTED: false,
  OFFER_TURNED_DOWN: false,
  OFFER_EXPIRED: false,
  NOTICE_CREATED: false,
  NOTICE_DELIVERED: false,
  ALERT_RAISED: true,
  ALERT_CLEARED: true,
};

const offered = $derived(
  (Object.keys(FOR_STAFF_ONLY) as EventType[]).filter((it) => isForStaff || !FOR_STAFF_ONLY[it]),
);
const fault = $derived(action.errorAt('eventTypes', 'The list of events'));

function setEvery(isEvery: boolean): void {
  choices.eventTypes = isEvery ? null : ['APPLICATION_DECIDED'];
}
</script>

<TextField
  label="URL"
  hint="Such as https://example.com/hooks/lendgraph"
  error={action.errorAt('url', 'The URL')}
  bind:value={choices.url}
/>
<fieldset>
  <legend>Events</legend>
  <label class="choice">
    <input
      type="checkbox"
      checked={choices.eventTypes === null}
      onchange={(event) => setEvery(event.currentTarget.checked)}
    >
    Every type
  </label>
  {#if choices.eventTypes}
    {#each offered as type (type)}
      <label class="choice">
        <input type="checkbox" value={type} bind:group={choices.eventTypes}>
        {eventName(type)}
      </label>
    {/each}
  {/if}
  {#if fault}
    <p role="alert">{fault}</p>
  {/if}
</fieldset>

<style>
[role="alert"] {
  color: var(--bad);
}
</style>
