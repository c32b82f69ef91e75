import { may } from '../../../access/viewer.ts';
import type { Application } from '../../../applications/fields.ts';
import { answerOffer, NO_SUCH_OFFER, type OfferAnswer } from '../../../offers/answer.ts';
import type { OfferStatus } from '../../../offers/events.ts';
import { type OfferRow, offersById, statusOf } from '../../../offers/queries.ts';
import type { Terms } from '../../../policy/index.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { announced } from '../../changes.ts';
import type { Context } from '../../context.ts';
import { requires } from '../../permissions.ts';
import { describedEnum } from '../enums.ts';
import { payloadFor } from '../payload.ts';
import { ApplicationRef } from '../refs.ts';
import { TermsRef } from './terms.ts';

type Offer = OfferRow & { application: Application; terms: Terms };

async function offerOf(application: Application | null, { load }: Context): Promise<Offer | null> {
  const terms = application?.decision?.terms;
  if (!terms) return null;
  const row = await load.dependent.find(offersById, application.id);
  return row && { ...row, status: statusOf(row), application, terms };
}

const StatusRef = describedEnum<OfferStatus>('OfferStatus', 'What has become of an offer.', {
  OPEN: 'It waits for an answer.',
  ACCEPTED: 'The applicant took it.',
  TURNED_DOWN: 'The applicant did not want it.',
  EXPIRED: 'It had no answer in time.',
});

const OfferRef = builder.node(builder.objectRef<Offer>('Offer'), {
  description: 'The terms that an approval or a counteroffer holds out, until a deadline.',
  id: { resolve: ({ id }) => id },
  loadWithoutCache: async (id, context) =>
    offerOf(await context.load.application.find(id), context),
  fields: (t) => ({
    application: t.expose('application', { type: ApplicationRef, description: 'What it answers.' }),
    status: t.expose('status', { type: StatusRef, description: 'Only an open offer can change.' }),
    terms: t.expose('terms', { type: TermsRef, description: 'They never change.' }),
    isCounteroffer: t.boolean({
      description: 'Whether a reviewer offers other terms than those that were asked for.',
      resolve: ({ application }) => application.outcome === 'COUNTEROFFERED',
    }),
    expiresAt: t.expose('expiresAt', {
      type: 'DateTime',
      description: 'From then on it cannot be answered.',
    }),
    answeredAt: t.expose('answeredAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was accepted or turned down.',
    }),
    answerable: t.boolean({
      description: 'Whether the caller can accept it or turn it down now.',
      resolve: ({ status, application }, _, { caller }) =>
        status === 'OPEN' && !application.erasedAt && may(caller, 'submit'),
    }),
  }),
});

builder.objectField(ApplicationRef, 'offer', (t) =>
  t.field({
    type: OfferRef,
    nullable: true,
    description: 'Set once it is approved or counteroffered under a policy that prices.',
    resolve: (application, _, context) => offerOf(application, context),
  }),
);

function answerMutation(name: string, answer: OfferAnswer, what: string): void {
  const payload = payloadFor<Application>(name);
  builder.objectField(payload, 'offer', (t) =>
    t.field({
      type: OfferRef,
      nullable: true,
      description: 'Null if refused.',
      resolve: ({ value }, _, context) => offerOf(value, context),
    }),
  );
  builder.mutationField(name, (t) =>
    t.field({
      ...requires(
        'submit',
        `${what} Staff may do so on the partner's behalf. Repeating it changes nothing. ` +
          'Errors: NOT_FOUND, CONFLICT (it has expired, or has the other answer).',
      ),
      type: payload,
      args: { id: t.arg.id({ required: true, description: "The offer's id." }) },
      async resolve(_, { id }, context) {
        const { services, load, caller } = context;
        const application = await load.application.find(rowId('Offer', id));
        if (!application) return NO_SUCH_OFFER;
        return announced(context, answerOffer(services.db, application, answer, caller));
      },
    }),
  );
}

answerMutation('offerAccept', 'ACCEPTED', 'Records that the applicant takes an offer.');
answerMutation('offerTurnDown', 'TURNED_DOWN', 'Records that the applicant turns an offer down.');
