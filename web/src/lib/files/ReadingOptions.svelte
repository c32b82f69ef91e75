<script lang="ts">
import SelectField from '../ui/SelectField.svelte';
import TextField from '../ui/TextField.svelte';
import type { Reading } from './reading.svelte.ts';

let { reading = $bindable(), isOpen = false }: { reading: Reading; isOpen?: boolean } = $props();

// It opens when there is cause, and only a person closes it.
let open = $state(false);
$effect(() => {
  if (isOpen) open = true;
});

const UNSET = { value: null, label: 'Not set' };
</script>

<details bind:open>
  <summary>How numbers and dates are written</summary>
  <div class="grid">
    <SelectField
      label="Decimal mark"
      bind:value={reading.decimal}
      options={[
        UNSET,
        { value: 'POINT', label: 'Point: 1,234.5' },
        { value: 'COMMA', label: 'Comma: 1.234,5' },
      ]}
    />
    <SelectField
      label="Dates"
      bind:value={reading.dateOrder}
      options={[
        UNSET,
        { value: 'DMY', label: 'Day first' },
        { value: 'MDY', label: 'Month first' },
      ]}
    />
    <SelectField
      label="Spreadsheet days count from"
      bind:value={reading.dateSystem}
      options={[
        UNSET,
        { value: 'FROM_1900', label: '1900' },
        { value: 'FROM_1904', label: '1904' },
      ]}
    />
    <SelectField
      label="Of a range, take"
      bind:value={reading.range}
      options={[
        UNSET,
        { value: 'LOW', label: 'Low: 735 of 735-739' },
        { value: 'HIGH', label: 'High: 739 of 735-739' },
      ]}
    />
    <TextField
      label="Encoding"
      optional
      hint="Such as windows-1250."
      bind:value={reading.encoding}
    />
  </div>
</details>

<style>
.grid {
  margin-top: 8px;
}
</style>
