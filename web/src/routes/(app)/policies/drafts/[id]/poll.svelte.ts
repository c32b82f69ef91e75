/** Asks again and again while `isDue`, for progress that makes no audit event. */
export function poll(query: { refreshSoon(): void }, everyMs: number, isDue: () => boolean): void {
  const isOn = $derived(isDue());
  $effect(() => {
    if (!isOn) return;
    const timer = setInterval(() => document.hidden || query.refreshSoon(), everyMs);
    return () => clearInterval(timer);
  });
}
