import { type Leaf, MAX_LEAVES_PER_READ, readLeaves } from '../../../audit/leaves.ts';
import { logSize } from '../../../audit/seal.ts';
import { consistencyProof, inclusionProofs } from '../../../audit/tree.ts';
import { builder } from '../../builder.ts';
import { badInput } from '../../errors.ts';
import { requires } from '../../permissions.ts';
import { explainBrokenLog } from './checkpoint.ts';

const PROOF_COST = 1_000;

function within(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw badInput(`${name} must be a whole number from ${least} to ${most}.`);
}

const inBase64 = (hashes: Buffer[]): string[] => hashes.map((hash) => hash.toString('base64'));

builder.queryField('auditInclusionProof', (t) =>
  t.stringList({
    ...requires(
      'inspect',
      "RFC 6962's proof that an event is in a checkpoint's tree: hashes in base64, lowest first.",
    ),
    args: {
      index: t.arg.float({ required: true, description: "The event's index." }),
      size: t.arg.float({ required: true, description: "The checkpoint's size." }),
    },
    complexity: PROOF_COST,
    async resolve(_, args, { services: { db } }) {
      const size = within('size', args.size, 1, await logSize(db));
      const index = within('index', args.index, 0, size - 1);
      return inBase64((await inclusionProofs(db, [index], size).catch(explainBrokenLog)).flat());
    },
  }),
);

builder.queryField('auditConsistencyProof', (t) =>
  t.stringList({
    ...requires(
      'inspect',
      "RFC 6962's proof that one checkpoint only adds to another: hashes in base64, lowest first.",
    ),
    args: {
      oldSize: t.arg.float({ required: true, description: "The older checkpoint's size." }),
      size: t.arg.float({ required: true, description: "The newer checkpoint's size." }),
    },
    complexity: PROOF_COST,
    async resolve(_, args, { services: { db } }) {
      const size = within('size', args.size, 0, await logSize(db));
      const oldSize = within('oldSize', args.oldSize, 0, size);
      return inBase64(await consistencyProof(db, oldSize, size).catch(explainBrokenLog));
    },
  }),
);

const LeafRef = builder.objectRef<Leaf>('AuditLeaf').implement({
  description: 'An audit event as the tree hashes it.',
  fields: (t) => ({
    index: t.exposeFloat('index', { description: 'Its place in the log.' }),
    body: t.exposeString('body', {
      nullable: true,
      description: "The event's exact text. Null if someone has deleted it.",
    }),
    hash: t.exposeString('hash', { description: 'Its hash as the tree has it, in base64.' }),
  }),
});

builder.queryField('auditLeaves', (t) =>
  t.field({
    ...requires('inspect', "The audit log's exact bytes, oldest first."),
    type: [LeafRef],
    args: {
      after: t.arg.float({ description: 'Only events after this index.' }),
      first: t.arg.int({ description: 'How many. 1,000 by default and at most.' }),
    },
    complexity: ({ first }) => ({
      field: 1,
      multiplier: 10 * Math.max(1, Math.min(first ?? Infinity, MAX_LEAVES_PER_READ)),
    }),
    resolve: (_, { after, first }, { services }) =>
      readLeaves(
        services.db,
        within('after', after ?? -1, -1, Number.MAX_SAFE_INTEGER),
        within('first', first ?? MAX_LEAVES_PER_READ, 1, MAX_LEAVES_PER_READ),
      ),
  }),
);
