import type { Term } from '../expression/term.ts';
import type { Item, Settings } from '../source/item.ts';
import { inWords } from '../text.ts';

export const PRESENTATION = ['label', 'description', 'format'] as const;

/** The settings of something written either as a bare value or as `{ value: ..., more }`. */
export function valueSettings<Key extends string>(
  item: Item,
  optional: readonly Key[],
): Settings<Key | 'value'> {
  if (item.isMapping) return item.settings<Key | 'value'>(['value'], optional);
  const settings: Settings<Key | 'value'> = {};
  settings.value = item;
  return settings;
}

/** Gives the term of a parameter or value the label and format that its checks will show. */
export function presented(
  term: Term,
  name: string,
  settings: Settings<(typeof PRESENTATION)[number]>,
): Term {
  // A description is for readers of the policy, so a term does not carry it.
  settings.description?.text();
  const format = settings.format?.oneOf(['money', 'percent', 'number']);
  if (format && term.type !== 'a number' && term.type !== 'faulty') {
    settings.format?.fault(`Only a number has a format, and this is ${term.type}.`);
  }
  return { ...term, label: settings.label?.text() ?? inWords(name), format: format ?? term.format };
}
