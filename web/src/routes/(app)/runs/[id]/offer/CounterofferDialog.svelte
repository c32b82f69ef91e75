<script lang="ts">
import { untrack } from 'svelte';
import { Action } from '#lib/api/action.svelte.ts';
import { Query } from '#lib/api/query.svelte.ts';
import { spellOutReasons } from '#lib/format/words.ts';
import Callout from '#lib/ui/Callout.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import TextField from '#lib/ui/TextField.svelte';
import type { AnswerProps } from '../answers.svelte.ts';
import type { Run } from '../operations.ts';
import ReasonChoices from '../ReasonChoices.svelte';
import { givenReasons } from '../reasons.ts';
import { fractionOfPercent, plainNumber } from './figures.ts';
import { Preview } from './operations.ts';
import TermsList from './TermsList.svelte';

let { run, currency, answer, onclose }: AnswerProps & { run: Run; currency: string } = $props();

const PREVIEW_AFTER_MS = 250;
const PARTS = [
  { name: 'amount', label: 'Amount' },
  { name: 'termMonths', label: 'Term' },
  { name: 'rate', label: 'Interest rate' },
  { name: 'fee', label: 'Fee' },
] as const;

const action = new Action();
const typed = $state({ amount: '', termMonths: '', rate: '', fee: '' });
let comment = $state('');
let reasonCodes = $state<string[]>([]);
let isChoosingReasons = $state(untrack(() => givenReasons(run).length === 0));

const months = $derived(typed.termMonths.trim());
const terms = $derived({
  amount: plainNumber(typed.amount),
  // The API refuses 0 in words, where it could not even take `1.5` or `two`.
  termMonths: months ? (/^\d{1,9}$/.test(months) ? Number(months) : 0) : null,
  rate: fractionOfPercent(typed.rate),
  fee: plainNumber(typed.fee),
});
let previewed = $state.raw(untrack(() => terms));
$effect(() => {
  const next = terms;
  const timer = setTimeout(() => {
    previewed = next;
  }, PREVIEW_AFTER_MS);
  return () => clearTimeout(timer);
});
const query = new Query(Preview, () => ({ id: run.id, terms: previewed }));
const preview = $derived(query.data?.run?.counterofferPreview);
const isBlank = $derived(Object.values(previewed).every((it) => it === null));
const shown = $derived(preview?.terms ?? (isBlank ? query.data?.run?.pause?.terms : null));
const objections = $derived(isBlank ? [] : (preview?.userErrors ?? []));
const bar = $derived(objections.find(({ field }) => field?.length !== 2));
const needsComment = $derived(
  !!run.policyVersion?.commentRequired || run.application?.assessment?.recommendation === 'DECLINE',
);

function errorAt(name: string): string | undefined {
  const error = objections.find(({ field }) => field?.[1] === name);
  // The API speaks of a fraction, and this form takes a percentage.
  const isRate = error && name === 'rate';
  return isRate ? 'Give a percentage from 0 to 500, such as 17.9.' : error?.message;
}

function send() {
  // So that a refusal's causes show at their fields.
  previewed = terms;
  return answer({ terms, comment, reasonCodes: [...reasonCodes] });
}
</script>

<FormDialog
  title="Make a counteroffer"
  verb={preview?.needsSecondApproval ? 'Send for a second approval' : 'Make the counteroffer'}
  isWide
  {action}
  paths={['comment', ...objections.map(({ field }) => field?.join('.') ?? '')]}
  {send}
  {onclose}
>
  <p class="muted">Fill in what is to differ. The policy prices the rest.</p>
  <div class="halves">
    <div class="stack">
      {#each PARTS as { name, label } (name)}
        {@const unit = { amount: currency, termMonths: 'months', rate: '% a year', fee: currency }}
        <TextField label="{label} ({unit[name]})" error={errorAt(name)} bind:value={typed[name]} />
      {/each}
    </div>
    <div class="stack tight" role="status" aria-busy={query.isStale || previewed !== terms}>
      {#if shown}
        <h3>{preview?.terms ? 'What would be offered' : 'The terms as they stand'}</h3>
        <TermsList terms={shown} />
      {:else if bar}
        <Callout tone="bad"
          >{spellOutReasons(bar.message, run.policyVersion?.reasons ?? [])}</Callout
        >
      {/if}
    </div>
  </div>
  <ReasonChoices {run} bind:codes={reasonCodes} bind:isOpen={isChoosingReasons} />
  <TextField
    label="Comment"
    type="lines"
    optional={!needsComment}
    hint="Only staff see it."
    error={action.errorAt('comment', 'A comment')}
    bind:value={comment}
  />
</FormDialog>

<style>
.halves {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
  align-items: start;
  gap: 12px 28px;
}

[aria-busy="true"] {
  opacity: 0.6;
  transition: opacity 0s 0.4s;
}
</style>
