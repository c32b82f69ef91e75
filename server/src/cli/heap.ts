export const HEAP_FLAGS = [
  // Left to itself on a large machine, V8 lets a busy server's heap grow to five times what it holds.
  '--max-semi-space-size=32',
  '--heap-growing-percent=60',
  // Once V8 has shrunk an idle heap, the next burst of decisions is a quarter slower.
  '--no-memory-reducer',
];

/**
 * V8 sizes its heap before any code runs, so the process starts again in place, with the same id.
 * It does not if the operator has chosen a size, or if that would cut a channel to its parent.
 */
export function restartWithSmallHeap(): void {
  const { execPath, execArgv, argv, env } = process;
  const isChosen = /max[-_]semi[-_]space[-_]size/.test([...execArgv, env.NODE_OPTIONS].join());
  if (isChosen || process.channel) return;
  process.execve?.(execPath, [execPath, ...HEAP_FLAGS, ...execArgv, ...argv.slice(1)], env);
}
