/** For how many seconds an old key or secret outlives its rotation. */
export const OVERLAPS = [
  { value: 0, label: 'At once' },
  { value: 3_600, label: 'In an hour' },
  { value: 86_400, label: 'In a day' },
  { value: 604_800, label: 'In a week' },
  { value: 2_592_000, label: 'In 30 days' },
];
