import type { UserError } from '#lib/api/action.svelte.ts';
import type { Api } from '#lib/api/api.ts';
import type { StateInWords } from '#lib/format/status.ts';
import { goto } from '$app/navigation';
import { CreateDraft, type DraftRow } from './operations.ts';

export function standingOfDraft(draft: Pick<DraftRow, 'status' | 'approvedBy'>): StateInWords {
  if (draft.status === 'PUBLISHED') return { word: 'Published', tone: 'good' };
  if (draft.status === 'DISCARDED') return { word: 'Discarded', tone: 'neutral' };
  return draft.approvedBy ? { word: 'Approved', tone: 'good' } : { word: 'Draft', tone: 'accent' };
}

export const namesOf = (people: { name: string }[]): string =>
  new Intl.ListFormat('en').format(people.map(({ name }) => name));

/** Makes a draft and opens it. */
export async function startDraft(api: Api, product: string, source: string): Promise<UserError[]> {
  const { draft, userErrors } = (await api.mutate(CreateDraft, { product, source }))
    .policyDraftCreate;
  if (draft) await goto(`/policies/drafts/${draft.id}`);
  return userErrors;
}
