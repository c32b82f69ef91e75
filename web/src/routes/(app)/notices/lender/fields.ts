import type { Wording } from '../operations.ts';

type Saved = NonNullable<Wording['lenderDetails']>;
export type Details = Record<keyof Saved, string>;

interface DetailField {
  name: keyof Details;
  label: string;
  type?: 'lines' | 'email';
  optional?: boolean;
  hint?: string;
}

export const FIELDS: DetailField[] = [
  { name: 'name', label: "Lender's name" },
  { name: 'address', label: "Lender's address", type: 'lines' },
  { name: 'phone', label: "Lender's phone", optional: true },
  {
    name: 'email',
    label: "Lender's email",
    type: 'email',
    optional: true,
    hint: 'Replies to a mailed notice go here.',
  },
  { name: 'regulatorName', label: "Regulator's name" },
  { name: 'regulatorAddress', label: "Regulator's address", type: 'lines' },
  {
    name: 'bureauName',
    label: "Credit bureau's name",
    optional: true,
    hint: 'For applications that have a credit score and name no bureau.',
  },
  { name: 'bureauAddress', label: "Credit bureau's address", type: 'lines', optional: true },
  { name: 'bureauPhone', label: "Credit bureau's phone", optional: true },
];

function detailsBy(textOf: (field: DetailField) => string): Details {
  return Object.fromEntries(FIELDS.map((it) => [it.name, textOf(it)])) as Details;
}

export const toDetails = (saved: Saved | null) => detailsBy(({ name }) => saved?.[name] ?? '');

/** So that a form that is half filled in has a preview. */
export const withPlaceholders = (details: Details) =>
  detailsBy(({ name, label, optional }) => details[name].trim() || (optional ? '' : `[${label}]`));
