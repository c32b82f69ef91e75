<script lang="ts" module>
const PATHS = {
  list: 'M2.5 4h11M2.5 8h11M2.5 12h7',
  pulse: 'M1.5 8h3l2-5 3 10 2-5h3',
  shield: 'M8 1.8 13 3.6v4c0 3.2-2 5.4-5 6.6-3-1.2-5-3.4-5-6.6v-4zM5.8 8l1.6 1.6 2.8-3',
  plus: 'M8 3v10M3 8h10',
  check: 'm3.5 8.5 3 3 6-7',
  cross: 'm4 4 8 8M12 4l-8 8',
  alert: 'M8 2.2 14.2 13H1.8zM8 6.5v3M8 11.3v.1',
  clock: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2zM8 5v3l2 1.5',
  circle: 'M8 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8z',
  dash: 'M4.5 8h7',
  play: 'M5 3v10l8-5z',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  left: 'M10 3.5 5.5 8l4.5 4.5',
  right: 'M6 3.5 10.5 8 6 12.5',
  eye: 'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM8 6.2a1.8 1.8 0 1 0 0 3.6 1.8 1.8 0 0 0 0-3.6z',
  theme: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2zM8 2v12M8 5.5h5.3M8 8h6M8 10.5h5.3',
  keyboard: 'M1.5 4h13v8h-13zM4.5 6.7h.1M8 6.7h.1M11.4 6.7h.1M5.5 9.5h5',
  exit: 'M6.5 2.5h-4v11h4M10.5 5l3 3-3 3M13.5 8H6',
  inbox: 'M2 9l1.8-6h8.4L14 9v4H2zM2 9h3.5l.8 1.6h3.4l.8-1.6H14',
  person:
    'M8 2.5a2.6 2.6 0 1 0 0 5.2 2.6 2.6 0 0 0 0-5.2zM2.8 13.5c.6-2.3 2.5-3.5 5.2-3.5s4.6 1.2 5.2 3.5',
  building: 'M3.5 13.5v-11h9v11M2 13.5h12M6.3 5.3h.1M9.6 5.3h.1M6.3 8h.1M9.6 8h.1M8 11v2.5',
  key: 'M5.2 8a2.8 2.8 0 1 0 0 5.6 2.8 2.8 0 0 0 0-5.6zM7.3 8.7 13 3M11 5l2 2',
  chart: 'M2 13.5h12M4 11V7.5M8 11V2.5M12 11V5.5',
  document: 'M3.5 2h6l3 3v9h-9zM9.5 2v3h3M6 8.3h4M6 11h4',
  scales: 'M8 2v11.5M5 13.5h6M3.5 4h9M3.5 4l-2 5a2.2 2.2 0 0 0 4 0zM12.5 4l-2 5a2.2 2.2 0 0 0 4 0z',
  download: 'M8 2.5v8M4.8 7.5 8 10.7l3.2-3.2M2.5 13.5h11',
  upload: 'M8 10.7v-8M4.8 5.7 8 2.5l3.2 3.2M2.5 13.5h11',
  mail: 'M2 3.5h12v9H2zM2 4l6 5 6-5',
  branch: 'M4 2v12M4 10c0-3 8-1 8-5V2M10 4l2-2 2 2',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.3 10.3l3.4 3.4',
  send: 'M14 2 2 7l4.5 2.5L9 14zM14 2 6.5 9.5',
  menu: 'M2.5 4h11M2.5 8h11M2.5 12h11',
};

export type IconName = keyof typeof PATHS;
</script>

<script lang="ts">
let { name, size = 16 }: { name: IconName; size?: number } = $props();
</script>

<svg viewBox="0 0 16 16" width={size} height={size} aria-hidden="true">
  <path d={PATHS[name]} />
</svg>

<style>
svg {
  flex: none;
  fill: none;
  stroke: currentColor;
  stroke-width: 1.5;
  stroke-linecap: round;
  stroke-linejoin: round;
}
</style>
