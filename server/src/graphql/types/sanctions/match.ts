import { z } from 'zod';
import type { Match } from '../../../sanctions/match.ts';
import type { PartyKind } from '../../../sanctions/party.ts';
import { listsById } from '../../../sanctions/store.ts';
import { builder } from '../../builder.ts';
import type { Context } from '../../context.ts';
import { badInput } from '../../errors.ts';
import { requires } from '../../permissions.ts';
import { describedEnum } from '../enums.ts';
import { ListRef } from './list.ts';

const MAX_SEARCH_LENGTH = 10_000;
const BirthDate = z.iso.date().or(z.string().regex(/^\d{4}$/));

const KindRef = describedEnum<PartyKind>('SanctionsPartyKind', 'What a list names.', {
  PERSON: 'A person.',
  ORGANISATION: 'A company, a group or a public body.',
  VESSEL: 'A ship.',
  AIRCRAFT: 'An aircraft.',
});

export async function storedList(id: string, { load }: Context) {
  const list = await load.dependent.find(listsById, id);
  if (!list) throw new Error(`Sanctions list ${id} is not stored`);
  return list;
}

export const MatchRef = builder.objectRef<Match>('SanctionsMatch').implement({
  description: 'A listed party that a name matches.',
  fields: (t) => ({
    name: t.string({ description: "The party's main name.", resolve: ({ party }) => party.name }),
    score: t.exposeFloat('score', {
      description: '1 for the same name, down to 0.8 for the faintest likeness that holds a case.',
    }),
    matchedName: t.exposeString('matchedName', {
      description: 'The name or alias that came closest.',
    }),
    kind: t.field({ type: KindRef, description: 'What it is.', resolve: (it) => it.party.kind }),
    reference: t.string({
      nullable: true,
      description: "The list's own number for the entry.",
      resolve: ({ party }) => party.reference,
    }),
    aliases: t.stringList({
      description: 'Its other names.',
      resolve: ({ party }) => [...party.aliases, ...party.weakAliases],
    }),
    birthDates: t.stringList({
      description: 'As the list writes them.',
      resolve: ({ party }) => party.births.map(({ text }) => text),
    }),
    programs: t.stringList({
      description: 'The sanctions programs under which it is listed.',
      resolve: ({ party }) => party.programs,
    }),
    remarks: t.string({
      nullable: true,
      description: 'What else the list says of it.',
      resolve: ({ party }) => party.remarks,
    }),
    list: t.field({
      type: ListRef,
      description: 'The list version in which it was found.',
      resolve: ({ listVersion }, _, context) => storedList(listVersion, context),
    }),
  }),
});

builder.queryField('sanctionsSearch', (t) =>
  t.field({
    ...requires('inspect', 'The listed parties that would hold an application, the best first.'),
    type: [MatchRef],
    args: {
      name: t.arg.string({ required: true, description: 'A full name, in any script and order.' }),
      birthDate: t.arg.string({ description: 'A date or a year: `1980-05-17` or `1980`.' }),
    },
    resolve(_, { name, birthDate }, { services }) {
      const born = birthDate?.trim() || null;
      if (born && !BirthDate.safeParse(born).success) {
        throw badInput('The birth date must be a date such as 1980-05-17, or a year.');
      }
      if (name.length > MAX_SEARCH_LENGTH) {
        throw badInput(`The name is longer than ${MAX_SEARCH_LENGTH} characters.`);
      }
      return services.sanctions.search(name, born);
    },
  }),
);
