import { useKeys } from '#lib/shell/keys.svelte.ts';

function move(by: number): void {
  const openers = [...document.querySelectorAll<HTMLElement>('main .opens-row')];
  const at = openers.findIndex((it) => it.closest('tr')?.contains(document.activeElement));
  openers[at < 0 ? 0 : at + by]?.focus();
}

/** Makes `j` and `k` go through all of a page's tables. Left alone, they stay in the first. */
export function useRowKeys(): void {
  useKeys([
    { keys: 'j', does: 'Next row', run: () => move(1) },
    { keys: 'k', does: 'Previous row', run: () => move(-1) },
  ]);
}
