const KEY = 'lendgraph-theme';

/** With nothing saved, or storage refused, the theme follows the system. */
export function restoreTheme(): void {
  try {
    const saved = localStorage.getItem(KEY);
    if (saved) document.documentElement.dataset.theme = saved;
  } catch {}
}

export function switchTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const theme = (dataset.theme ?? system) === 'dark' ? 'light' : 'dark';
  if (theme === system) delete dataset.theme;
  else dataset.theme = theme;
  try {
    localStorage.setItem(KEY, dataset.theme ?? '');
  } catch {
    // The choice then lasts until the page is loaded again.
  }
}
