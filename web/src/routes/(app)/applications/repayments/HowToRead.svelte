<script lang="ts" module>
const COLUMNS = [
  'applicationId',
  'externalId',
  'kind',
  'date',
  'amount',
  'currency',
  'daysLate',
  'reference',
];
const CHOICES = [
  { name: 'decimal', label: 'Decimal mark', words: { point: 'Point', comma: 'Comma' } },
  { name: 'dateOrder', label: 'Dates', words: { dmy: 'Day first', mdy: 'Month first' } },
  {
    name: 'dateSystem',
    label: 'Spreadsheet days count from',
    words: { 1900: '1900', 1904: '1904' },
  },
];
const TEXTS = [
  { name: 'encoding', label: 'Encoding' },
  { name: 'sheet', label: 'Sheet' },
  ...COLUMNS.map((name) => ({ name: `column.${name}`, label: `Column for ${name}` })),
];
</script>

<script lang="ts">
import SelectField from '#lib/ui/SelectField.svelte';
import TextField from '#lib/ui/TextField.svelte';

interface Props {
  options: Record<string, string>;
  isOpen: boolean;
}

let { options = $bindable(), isOpen = $bindable() }: Props = $props();

const setter = (name: string) => (value: string) => {
  options[name] = value;
};
</script>

<details bind:open={isOpen}>
  <summary>How to read it</summary>
  <div>
    {#each CHOICES as { name, label, words } (name)}
      <SelectField
        {label}
        options={[
          { value: '', label: 'As the file shows' },
          ...Object.entries(words).map(([value, word]) => ({ value, label: word })),
        ]}
        bind:value={() => options[name] ?? '', setter(name)}
      />
    {/each}
    {#each TEXTS as { name, label } (name)}
      <TextField {label} bind:value={() => options[name] ?? '', setter(name)} />
    {/each}
  </div>
</details>

<style>
div {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
  gap: 12px;
  padding-top: 8px;
}
</style>
