import { createProgram } from '../../src/cli/program.ts';
import * as exported from '../../src/index.ts';
import { SETTING_NAMES } from '../../src/settings.ts';

function usesOf(command, parents = []) {
  const path = [...parents, command.name()];
  const options = command.options.flatMap(({ long, argChoices }) => [
    long,
    ...(argChoices ?? []).map((choice) => `${long} ${choice}`),
  ]);
  return [
    path.join(' '),
    ...options.map((option) => [...path, option].join(' ')),
    ...command.commands.flatMap((child) => usesOf(child, path)),
  ];
}

/** The names that a user's scripts and modules can rely on, beside those in the schema. */
export function currentInterfaces() {
  return {
    commands: usesOf(createProgram()),
    settings: SETTING_NAMES,
    exports: Object.keys(exported),
  };
}
