import { follow } from '#lib/api/follow.svelte.ts';
import { Query } from '#lib/api/query.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { CASE_EVENTS } from '#lib/desk/operations.ts';
import { NOTICE_EVENTS } from '#lib/notices/operations.ts';
import { DeskEvents, RunCase, RunHistory, RunTransitions, type Transition } from './operations.ts';

/** What changes a case without moving its run. */
const DESK_EVENTS = [
  ...CASE_EVENTS,
  'note.added',
  'application.contested',
  'application.erased',
  'legal_hold.placed',
  'legal_hold.released',
  'document.attached',
  'document.read',
  'offer.accepted',
  'offer.turned_down',
  'offer.expired',
  ...NOTICE_EVENTS,
  'repayment.recorded',
  'repayment.voided',
];

/** One run, kept current: its transitions stream in, and each batch reads the case again. */
export class RunWatch {
  readonly query;
  readonly transitions: Transition[];
  changeCount = $state(0);
  #streamed = $state.raw<Transition[]>([]);

  constructor(id: string) {
    const history = new Query(RunHistory, () => ({ id }));
    this.query = new Query(RunCase, () => ({ id }), history);
    const isErased = $derived(!!this.query.data?.run?.application?.erasedAt);
    this.transitions = $derived.by(() => {
      const all = [...(history.data?.run?.transitions ?? []), ...this.#streamed];
      // A page that was open before the erasure has read what people wrote.
      return isErased
        ? all.map((it) => ({
            ...it,
            comment: null,
            message: null,
            privateChanges: null,
            value: null,
          }))
        : all;
    });
    follow(RunTransitions, {
      variables() {
        const run = history.data?.run;
        return run ? { id, after: run.transitions.at(-1)?.cursor } : null;
      },
      batchMs: 10,
      onBatch: (batch) => {
        this.#streamed = [...this.#streamed, ...batch];
        this.changeCount += 1;
        this.query.refresh();
      },
    });
    if (!getSession().may('INSPECT')) return;
    follow(DeskEvents, {
      variables: () =>
        history.data?.run ? { after: history.data.latestCursor, types: DESK_EVENTS } : null,
      batchMs: 50,
      onBatch: (batch) => {
        // Before the first answer it is not known which application this is.
        const own = this.query.data?.run?.application?.id;
        if (own && !batch.some(({ application }) => application?.id === own)) return;
        this.changeCount += 1;
        this.query.refresh();
      },
    });
  }
}
