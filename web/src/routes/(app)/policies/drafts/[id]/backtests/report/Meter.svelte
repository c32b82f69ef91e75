<script lang="ts">
import { formatShare } from '#lib/format/figures.ts';

/** A share in figures, with a bar that is full at `most`. */
let { share, most }: { share: number | null; most: number } = $props();
</script>

<span class="meter">
  <span class="track"><i style:width="{most > 0 ? (100 * (share ?? 0)) / most : 0}%"></i></span>
  {formatShare(share)}
</span>

<style>
.meter {
  display: inline-grid;
  grid-template-columns: clamp(24px, 9cqi, 120px) 46px;
  align-items: center;
  gap: 6px;
}

.track,
i {
  display: block;
  height: 6px;
  border-radius: 3px;
  background: var(--hover);
}

i {
  background: var(--accent);
}
</style>
