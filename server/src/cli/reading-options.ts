import { resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  DATE_ORDERS,
  DATE_SYSTEMS,
  DECIMAL_MARKS,
  RANGE_ENDS,
  UNITS,
  type Unit,
} from '../import/cells/conventions.ts';

/** Adds the options behind `ReadingOptions`. Call it last, as it opens a group in the help. */
export function withReadingOptions(command: Command): Command {
  const choice = (flags: string, description: string, choices: readonly string[]) =>
    new Option(flags, description).choices(choices);
  return command
    .option('--column <field=Header...>', 'the column that holds a field', addColumn)
    .optionsGroup('Where the file can be read in two ways:')
    .option('--encoding <name>', 'the encoding of a file that is not Unicode')
    .addOption(choice('--decimal <mark>', 'the decimal mark', DECIMAL_MARKS))
    .addOption(choice('--date-order <order>', 'day first or month first', DATE_ORDERS))
    .addOption(choice('--date-system <year>', "where a spreadsheet's days start", DATE_SYSTEMS))
    .addOption(choice('--range <end>', 'the end to take of a range such as 735-739', RANGE_ENDS))
    .option('--unit <field=unit>', 'percent or fraction, for numbers with no % sign', addUnit);
}

function addColumn(text: string, earlier: [string, string][] = []): [string, string][] {
  const [, field, header] = /^([^=]+)=(.*\S.*)$/s.exec(text) ?? [];
  if (!field || !header) throw new InvalidArgumentError('Write it as field=Header.');
  return [...earlier, [field.trim(), header.trim()]];
}

function addUnit(text: string, earlier: [string, Unit][] = []): [string, Unit][] {
  const [field, name] = text.split('=');
  const unit = UNITS.find((known) => known === name);
  if (!field || !unit) {
    throw new InvalidArgumentError('Write it as field=percent or field=fraction.');
  }
  return [...earlier, [field, unit]];
}

/** npm runs a script in the project's root, and keeps the caller's folder in INIT_CWD. */
export function callersPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? '', path);
}
