import { confinedTo } from '../../../access/viewer.ts';
import { countNotices, listNotices, type Notice } from '../../../notices/queries.ts';
import { builder } from '../../builder.ts';
import { pageCost, readPage, timeCursors } from '../../paging.ts';
import { countedConnection } from '../counted-connection.ts';
import { ApplicationRef } from '../refs.ts';
import { KindRef, NoticeRef, StatusRef } from './notice.ts';

const CURSORS = timeCursors((notice: Notice) => notice.dueAt);
const NoticeConnection = countedConnection(NoticeRef, 'the nearest deadline first');

builder.objectField(ApplicationRef, 'notices', (t) =>
  t.field({
    type: [NoticeRef],
    description: 'One for each decline, counteroffer and request for information, oldest first.',
    resolve: async ({ id }, _, { load, services }) =>
      (await load.dependent.find(services.notices.ofApplications, id)) ?? [],
  }),
);

builder.queryField('notices', (t) =>
  t.field({
    type: NoticeConnection,
    description: 'The notices of the applications that the caller may see.',
    args: {
      ...t.arg.connectionArgs(),
      status: t.arg({ type: [StatusRef], description: 'Only those with one of these statuses.' }),
      kind: t.arg({ type: KindRef, description: 'Only those of this kind.' }),
    },
    complexity: pageCost,
    async resolve(_, args, { services: { db, notices }, caller }) {
      await notices.catchUp();
      const filter = { ...args, ownerId: confinedTo(caller) };
      const page = await readPage(args, CURSORS, (it) => listNotices(db, filter, it));
      return { ...page, count: () => countNotices(db, filter) };
    },
  }),
);
