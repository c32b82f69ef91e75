<script lang="ts">
import type { Pdf } from './file.ts';

let { pdf, number, isWanted }: { pdf: Pdf; number: number; isWanted: boolean } = $props();

/** Of the longer side: sharp on a dense screen, whatever size the page claims to be. */
const PIXELS = 2_200;
let text = $state('');
let hasFailed = $state(false);

async function draw(canvas: HTMLCanvasElement): Promise<void> {
  const page = await pdf.getPage(number);
  const { width, height } = page.getViewport({ scale: 1 });
  const viewport = page.getViewport({ scale: PIXELS / Math.max(width, height) });
  [canvas.width, canvas.height] = [viewport.width, viewport.height];
  await page.render({ canvas, viewport }).promise;
  const { items } = await page.getTextContent();
  text = items.map((item) => ('str' in item ? item.str : '')).join(' ');
}

function drawOnceSeen(canvas: HTMLCanvasElement) {
  const observer = new IntersectionObserver((seen) => {
    if (!seen.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    draw(canvas).catch(() => (hasFailed = true));
  });
  observer.observe(canvas);
  return () => observer.disconnect();
}
</script>

<figure {@attach isWanted && ((page) => page.scrollIntoView())}>
  <figcaption class="muted small">
    Page {number} of {pdf.numPages}{hasFailed ? ', which cannot be drawn' : ''}
  </figcaption>
  <!-- Its content is what a screen reader is given. -->
  <canvas width="210" height="297" {@attach drawOnceSeen}>{text}</canvas>
</figure>

<style>
canvas {
  display: block;
  width: 100%;
  margin-top: 4px;
  border: 1px solid var(--line);
  background: white;
}
</style>
