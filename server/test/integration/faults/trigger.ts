import { subscribe } from 'node:diagnostics_channel';
import { FAULT_CHANNEL } from '../../../src/support/fault-points.ts';

// Loaded into a server. Once armed, it signals its own process as a fault point is passed.
let armed = null;

process.on('message', (message) => {
  armed = message;
});
process.channel?.unref();

subscribe(FAULT_CHANNEL, (point) => {
  if (point !== armed?.point || armed.skip-- > 0) return;
  const { signal } = armed;
  armed = null;
  process.send('reached');
  process.kill(process.pid, signal);
});
