import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { Command } from 'commander';
import { OperatorError } from '../support/errors.ts';
import { Client } from './client.ts';
import { callersPath } from './paths.ts';

interface Version {
  name: string;
  version: number;
  entryCount: number;
  aliasCount: number;
}

interface LoadOptions {
  name?: string;
  encoding?: string;
  allowShorter?: boolean;
  json?: boolean;
}

const LISTS = `query ($all: Boolean) {
  sanctionsLists(includeEnded: $all) {
    id name version source status entryCount aliasCount publishedOn loadedAt
    files { name sizeBytes sha256 }
  }
}`;

const UNREADABLE: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder. Name the files in it.',
};

export function sanctionsCommand(): Command {
  const command = new Command('sanctions').description('manage sanctions lists');
  command
    .command('load')
    .description("load OFAC's sdn.csv with alt.csv, the UN's consolidated XML, or your own CSV")
    .argument('<files...>', 'in any order; each is known by its content')
    .option('--name <name>', 'the name of your own list; by default, that of its file')
    .option('--encoding <name>', 'for a file that is neither Unicode nor Windows-1252')
    .option('--allow-shorter', 'load an OFAC list that looks cut short')
    .option('--json', 'print one JSON value')
    .action(load);
  command
    .command('list')
    .description('show the lists that applications are screened against')
    .option('--all', 'also show replaced and retired versions')
    .option('--json', 'print one JSON value')
    .action(list);
  return command;
}

function describe({ name, version, entryCount, aliasCount }: Version): string {
  const entries = `${entryCount.toLocaleString('en')} ${entryCount === 1 ? 'entry' : 'entries'}`;
  const aliases = `${aliasCount.toLocaleString('en')} ${aliasCount === 1 ? 'alias' : 'aliases'}`;
  return `${name}, version ${version}: ${entries}, ${aliases}`;
}

async function load(paths: string[], { json, ...options }: LoadOptions): Promise<void> {
  using client = Client.fromEnvironment();
  const form = new FormData();
  for (const path of paths) {
    const bytes = await readFile(callersPath(path)).catch(
      ({ code, message }: NodeJS.ErrnoException) => {
        throw new OperatorError(`Cannot read ${path}. ${UNREADABLE[code ?? ''] ?? message}`);
      },
    );
    form.append('file', new Blob([bytes]), basename(path));
  }
  for (const [option, value] of Object.entries(options)) form.set(option, String(value));
  const answer = await client.post<{ lists: (Version & { isNew: boolean; warnings: string[] })[] }>(
    'api/sanctions-lists',
    form,
  );
  if (json) return console.log(JSON.stringify(answer));
  for (const loaded of answer.lists) {
    console.log(`${loaded.isNew ? 'Loaded' : 'Unchanged:'} ${describe(loaded)}.`);
    for (const warning of loaded.warnings) console.error(`  Warning: ${warning}`);
  }
}

async function list({ all, json }: { all?: boolean; json?: boolean }): Promise<void> {
  using client = Client.fromEnvironment();
  const { sanctionsLists: lists } = await client.request<{
    sanctionsLists: (Version & { status: string; loadedAt: string })[];
  }>(LISTS, { all });
  if (json) return console.log(JSON.stringify({ lists }));
  if (lists.length === 0) console.log('No list is live, so applications are not screened.');
  for (const it of lists) {
    console.log(`${describe(it)}. Loaded ${it.loadedAt.slice(0, 10)}, ${it.status.toLowerCase()}.`);
  }
}
