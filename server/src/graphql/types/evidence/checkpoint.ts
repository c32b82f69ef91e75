import { GraphQLError } from 'graphql';
import type { SignedHead } from '../../../audit/head.ts';
import { countWaiting } from '../../../audit/leaves.ts';
import { logSize } from '../../../audit/seal.ts';
import { BrokenLog } from '../../../audit/tree.ts';
import { builder } from '../../builder.ts';

import { requires } from '../../permissions.ts';

/** Tells the caller why a broken log gives no evidence. Other errors stay masked. */
export function explainBrokenLog(error: unknown): never {
  if (!(error instanceof BrokenLog)) throw error;
  throw new GraphQLError(error.message, { extensions: { code: 'AUDIT_LOG_BROKEN' } });
}

const CheckpointRef = builder.objectRef<SignedHead>('AuditCheckpoint').implement({
  description: 'The signed head of the audit log. A copy kept elsewhere shows any later change.',
  fields: (t) => ({
    origin: t.exposeString('origin', { description: "The log's name." }),
    size: t.exposeInt('size', { description: 'How many events it covers.' }),
    rootHash: t.string({
      description: 'The root of the RFC 6962 tree over those events, in base64.',
      resolve: ({ root }) => root.toString('base64'),
    }),
    note: t.exposeString('note', { description: 'The checkpoint as a C2SP signed note.' }),
    verifierKey: t.exposeString('verifierKey', {
      description:
        "The log's Ed25519 public key, as `name+id+key`. Save it once, and check by that.",
    }),
  }),
});

builder.queryField('auditCheckpoint', (t) =>
  t.field({
    ...requires(
      'inspect',
      'The latest checkpoint. If the stored log is not the signed one, the error AUDIT_LOG_BROKEN.',
    ),
    type: CheckpointRef,
    nullable: true,
    async resolve(_, __, { services: { auditLog } }) {
      await auditLog.catchUp();
      const head = await auditLog.head();
      return head instanceof BrokenLog ? explainBrokenLog(head) : head;
    },
  }),
);

interface Status {
  size: number;
  head: SignedHead | BrokenLog;
}

const StatusRef = builder.objectRef<Status>('AuditLogStatus').implement({
  description: 'Whether the audit log is being sealed.',
  fields: (t) => ({
    size: t.exposeFloat('size', { description: 'How many events have a place in the log.' }),
    waiting: t.float({
      description: 'How many are committed and have no place yet.',
      resolve: (_, __, { services }) => countWaiting(services.db),
    }),
    checkpoint: t.field({
      type: CheckpointRef,
      nullable: true,
      description: 'The latest checkpoint. Null while there is a fault.',
      resolve: ({ head }) => (head instanceof BrokenLog ? null : head),
    }),
    fault: t.string({
      nullable: true,
      description:
        'Why the server refuses to seal and sign. It compares only the edge of the tree with the ' +
        'signed head: `lendgraph audit verify` reads every event.',
      resolve: ({ head }) => (head instanceof BrokenLog ? head.message : null),
    }),
  }),
});

builder.queryField('auditLogStatus', (t) =>
  t.field({
    ...requires('inspect', 'The state of the audit log, sound or not.'),
    type: StatusRef,
    async resolve(_, __, { services: { auditLog, db } }) {
      await auditLog.catchUp();
      const head = await auditLog.head();
      return { head, size: head instanceof BrokenLog ? await logSize(db) : head.size };
    },
  }),
);
