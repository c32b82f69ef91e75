const LOOK_MS = 100;

/** The launcher cannot pass on a `kill -9`, so this process ends itself once that one is gone. */
export function followLauncher(): void {
  const launcher = Number(process.env.LENDGRAPH_LAUNCHER_PID);
  if (!launcher) return;
  setInterval(() => {
    if (process.ppid !== launcher) process.kill(process.pid, 'SIGKILL');
  }, LOOK_MS).unref();
}
