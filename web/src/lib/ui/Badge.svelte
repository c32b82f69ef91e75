<script lang="ts">
import type { StateInWords } from '../format/status.ts';

let { word, tone }: StateInWords = $props();
</script>

<span class="badge" data-tone={tone}>{word}</span>

<style>
.badge {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 6px;
  padding: 1px 8px;
  border-radius: 10px;
  background: var(--tone-soft);
  color: var(--tone);
  font-size: var(--small);
  font-weight: 560;
  white-space: nowrap;
  vertical-align: 1px;
}

.badge::before {
  content: "";
  width: 6px;
  height: 6px;
  border-radius: 50%;
  background: currentColor;
}
</style>
