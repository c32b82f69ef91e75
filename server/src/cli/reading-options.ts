import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  DATE_ORDERS,
  DATE_SYSTEMS,
  DECIMAL_MARKS,
  RANGE_ENDS,
} from '../import/cells/conventions.ts';
import { COLUMN_UNITS, type ColumnUnit } from '../import/mapping/units.ts';

/** Adds the options behind `ReadingOptions`. Call it last, as it opens a group in the help. */
export function withReadingOptions(command: Command): Command {
  const choice = (flags: string, description: string, choices: readonly string[]) =>
    new Option(flags, description).choices(choices);
  return command
    .option('--column <field=Header...>', 'the column that holds a field', addColumn)
    .option(
      '--set <field=value>',
      'one value for every row; {line} is the line number',
      addConstant,
    )
    .option('--value <field:word=value>', "what a word in a field's column stands for", addWord)
    .option('--unit <field=unit>', COLUMN_UNITS.join(', '), addUnits)
    .option('--sheet <name>', "a worksheet's name or number")
    .optionsGroup('Where the file can be read in two ways:')
    .option('--encoding <name>', 'the encoding of a file that is not Unicode')
    .addOption(choice('--decimal <mark>', 'the decimal mark', DECIMAL_MARKS))
    .addOption(choice('--date-order <order>', 'day first or month first', DATE_ORDERS))
    .addOption(choice('--date-system <year>', "where a spreadsheet's days start", DATE_SYSTEMS))
    .addOption(choice('--range <end>', 'the end to take of a range such as 735-739', RANGE_ENDS));
}

function addColumn(text: string, earlier: [string, string][] = []): [string, string][] {
  const [, field, header] = /^([^=]+)=(.*\S.*)$/s.exec(text) ?? [];
  if (!field || !header) throw new InvalidArgumentError('Write it as field=Header.');
  return [...earlier, [field.trim(), header.trim()]];
}

function addConstant(text: string, earlier: [string, string][] = []): [string, string][] {
  const [, field, value = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!field) throw new InvalidArgumentError('Write it as field=value.');
  return [...earlier, [field.trim(), value]];
}

function addWord(text: string, earlier: string[][] = []): string[][] {
  const [, field, word = '', value = ''] = /^([^:=]+):(.*)=([^=]*)$/s.exec(text) ?? [];
  if (!field) throw new InvalidArgumentError('Write it as field:word=value.');
  return [...earlier, [field.trim(), word, value]];
}

function addUnits(text: string, earlier: [string, ColumnUnit][] = []): [string, ColumnUnit][] {
  const [field, names = ''] = text.split('=');
  const units = names.split(',').map((name): [string, ColumnUnit] => {
    const unit = COLUMN_UNITS.find((known) => known === name.trim());
    if (field && unit) return [field, unit];
    throw new InvalidArgumentError(
      `Write it as field=unit, with one of: ${COLUMN_UNITS.join(', ')}.`,
    );
  });
  return [...earlier, ...units];
}
