/** Reads a query again at intervals while the page is in view, for what no event announces. */
export function poll(query: { refreshSoon(): void }, everyMs: number, isDue = () => true): void {
  const isOn = $derived(isDue());
  $effect(() => {
    if (!isOn) return;
    const timer = setInterval(() => document.hidden || query.refreshSoon(), everyMs);
    return () => clearInterval(timer);
  });
}
