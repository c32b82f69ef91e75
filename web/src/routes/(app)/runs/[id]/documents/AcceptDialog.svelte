<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import { formatNumber } from '#lib/format/numbers.ts';
import Fact from '#lib/ui/Fact.svelte';
import FormDialog from '#lib/ui/FormDialog.svelte';
import TextField from '#lib/ui/TextField.svelte';
import { AcceptProposal, type Document, type Figure, type Proposal } from './operations.ts';

interface Props {
  document: Document;
  figure: Figure;
  proposal: Proposal;
  /** The pause at which the proposal was shown, so that a case which has moved on refuses it. */
  pauseId: string;
  currency: string;
  ondone(): void;
  onclose(): void;
}

let { document, figure, proposal, pauseId, currency, ondone, onclose }: Props = $props();

const api = getApi();
const action = new Action();
let comment = $state('');
const money = (amount: string | null) =>
  amount === null ? 'Nothing' : formatNumber(amount, 'MONEY', currency, 2);

async function send() {
  const input = { figure: figure.number, field: proposal.field, pauseId, comment, waitSeconds: 0 };
  const result = await api.mutate(AcceptProposal, { id: document.id, input });
  return result.documentProposalAccept.userErrors;
}
</script>

<FormDialog
  title="Correct {proposal.label.toLowerCase()}"
  verb="Save the correction"
  {action}
  paths={['comment']}
  {send}
  {ondone}
  {onclose}
>
  <dl class="facts">
    <Fact label="Declared">{money(proposal.declared)}</Fact>
    <Fact label="From the document"><b>{money(proposal.value)}</b></Fact>
    <Fact label="Source">{figure.label} in {document.fileName}, {figure.source}</Fact>
  </dl>
  <p class="written">{proposal.working}</p>
  <TextField
    label="Comment"
    type="lines"
    optional
    error={action.errorAt('comment', 'A comment')}
    bind:value={comment}
  />
  <p class="muted">
    The policy runs again, and the case comes back to a person. Any approval so far is void.
  </p>
</FormDialog>
