import { createContext, onMount } from 'svelte';

export interface Shortcut {
  /** A key, or two in turn with a space between them, such as `g a`. */
  keys: string;
  does: string;
  run(): void;
}

const SECOND_KEY_WITHIN_MS = 1_500;
const TYPING = 'textarea, select, input:not([type=radio], [type=checkbox])';

/** The shortcuts of whatever is on the page. The help dialog lists the same ones. */
export class Keys {
  shortcuts = $state.raw<Shortcut[]>([]);
  #previous = { key: '', at: 0 };

  get distinct(): Shortcut[] {
    return [...Map.groupBy(this.shortcuts, ({ keys }) => keys).values()].flatMap(
      ([first]) => first ?? [],
    );
  }

  add(added: Shortcut[]): () => void {
    this.shortcuts = [...this.shortcuts, ...added];
    return () => {
      this.shortcuts = this.shortcuts.filter((it) => !added.includes(it));
    };
  }

  handle(event: KeyboardEvent): void {
    const { key, target, timeStamp } = event;
    const isChord =
      (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
    if (isChord || !(target instanceof HTMLElement) || target.closest('dialog[open]')) return;
    if (target.matches(TYPING)) {
      if (key !== 'Escape') return;
      // A search field would also empty itself.
      event.preventDefault();
      target.blur();
      return;
    }
    const first = timeStamp - this.#previous.at < SECOND_KEY_WITHIN_MS ? this.#previous.key : '';
    const find = (keys: string) => this.shortcuts.find((it) => it.keys === keys);
    const shortcut = find(`${first} ${key}`) ?? find(key);
    this.#previous = { key: shortcut ? '' : key, at: timeStamp };
    if (!shortcut) return;
    event.preventDefault();
    shortcut.run();
  }
}

export const [getKeys, setKeys] = createContext<Keys>();

/** Offers shortcuts for as long as the calling component is on the page. */
export function useKeys(shortcuts: Shortcut[]): void {
  const keys = getKeys();
  onMount(() => keys.add(shortcuts));
}
