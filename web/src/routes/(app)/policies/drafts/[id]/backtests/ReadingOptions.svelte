<script lang="ts">
import SelectField from '#lib/ui/SelectField.svelte';
import TextField from '#lib/ui/TextField.svelte';
import type { FileChoices } from './file-choices.svelte.ts';

let { choices = $bindable() }: { choices: FileChoices } = $props();

const UNSET = { value: null, label: 'Not set' };
</script>

<details>
  <summary>How numbers and dates are written</summary>
  <div class="grid">
    <SelectField
      label="Decimal mark"
      bind:value={choices.decimal}
      options={[
        UNSET,
        { value: 'POINT', label: 'Point: 1,234.5' },
        { value: 'COMMA', label: 'Comma: 1.234,5' },
      ]}
    />
    <SelectField
      label="Dates"
      bind:value={choices.dateOrder}
      options={[
        UNSET,
        { value: 'DMY', label: 'Day first' },
        { value: 'MDY', label: 'Month first' },
      ]}
    />
    <SelectField
      label="Spreadsheet days count from"
      bind:value={choices.dateSystem}
      options={[
        UNSET,
        { value: 'FROM_1900', label: '1900' },
        { value: 'FROM_1904', label: '1904' },
      ]}
    />
    <SelectField
      label="Of a range, take"
      bind:value={choices.range}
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
      bind:value={choices.encoding}
    />
  </div>
</details>

<style>
.grid {
  margin-top: 8px;
}
</style>
