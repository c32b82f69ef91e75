import { AxeBuilder } from '@axe-core/playwright';
import { expect } from 'vitest';

const WIDE = { width: 1440, height: 900 };
export const NARROW = { width: 390, height: 844 };

async function seriousFaults(page) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
}

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

/** Passes axe in both themes, and fits 390 px. It leaves the page dark and narrow. */
export async function expectAccessible(page) {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  for (const [colorScheme, viewport] of [
    ['light', WIDE],
    ['dark', NARROW],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    expect(await seriousFaults(page)).toEqual([]);
    expect(await overflow(page)).toBe(0);
  }
}
