import type { LenderDetails } from '@lendgraph/db';
import { causeOf } from '../../../access/viewer.ts';
import { readLender, updateLender } from '../../../notices/lender.ts';
import { builder } from '../../builder.ts';
import { announced } from '../../changes.ts';
import { requires } from '../../permissions.ts';
import { payloadFor } from '../payload.ts';

const REQUIRED = {
  name: "The lender's legal name.",
  address: "The lender's postal address. It may have several lines.",
  regulatorName: 'The agency that supervises the lender.',
  regulatorAddress: "That agency's postal address.",
};
const OPTIONAL = {
  phone: 'Where applicants can call.',
  email: 'Where applicants can write. Replies to a mailed notice go here.',
  bureauName: 'The credit bureau, for applications that name none.',
  bureauAddress: "That bureau's postal address.",
  bureauPhone: "That bureau's phone number.",
};

function mapped<Name extends string, Field>(
  descriptions: Record<Name, string>,
  toField: (name: Name, description: string) => Field,
): Record<Name, Field> {
  const names = Object.keys(descriptions) as Name[];
  return Object.fromEntries(names.map((it) => [it, toField(it, descriptions[it])])) as Record<
    Name,
    Field
  >;
}

const DetailsRef = builder.objectRef<LenderDetails>('LenderDetails').implement({
  description: 'What notices say of the lender, its regulator and its credit bureau.',
  fields: (t) => ({
    ...mapped(REQUIRED, (name, description) => t.exposeString(name, { description })),
    ...mapped(OPTIONAL, (name, description) =>
      t.exposeString(name, { description, nullable: true }),
    ),
  }),
});

export const DetailsInput = builder.inputType('LenderDetailsUpdateInput', {
  description: 'All of the details. One that is left out is removed.',
  fields: (t) => ({
    ...mapped(REQUIRED, (_, description) => t.string({ description, required: true })),
    ...mapped(OPTIONAL, (_, description) => t.string({ description })),
  }),
});

const Payload = payloadFor<LenderDetails>('lenderDetailsUpdate');
builder.objectField(Payload, 'lenderDetails', (t) =>
  t.expose('value', { type: DetailsRef, nullable: true, description: 'Null if refused.' }),
);

builder.queryFields((t) => ({
  lenderDetails: t.field({
    type: DetailsRef,
    nullable: true,
    description: 'Null until they are set. No notice can be delivered before then.',
    resolve: (_, __, { services }) => readLender(services.db),
  }),
  noticesAreEmailed: t.boolean({
    description: 'Whether Lendgraph mails notices itself, to applicants who gave an address.',
    resolve: (_, __, { services }) => services.settings.SMTP_URL !== undefined,
  }),
}));

builder.mutationField('lenderDetailsUpdate', (t) =>
  t.field({
    ...requires('comply', 'Sets the details of notices not yet issued. Errors: REQUIRED, INVALID.'),
    type: Payload,
    args: { input: t.arg({ type: DetailsInput, required: true, description: 'The details.' }) },
    resolve: (_, { input }, context) =>
      announced(context, updateLender(context.services.db, input, causeOf(context.caller))),
  }),
);
