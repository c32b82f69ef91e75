import { chain, mark, openRig } from './rig.ts';

// A server that is killed in the middle of its first commit.
const [url, revision] = process.argv.slice(2);
await openRig(url, {
  workflows: [{ ...chain({ a: mark('a') }), revision }],
  limits: { leaseSeconds: 1 },
  within: () => process.kill(process.pid, 'SIGKILL'),
});
