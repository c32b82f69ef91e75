import { OperatorError } from '../../support/errors.ts';
import { CASE_FILE, CASE_FILE_KIND, type CaseFile } from './format.ts';

export function parseCaseFile(path: string, text: string): CaseFile {
  if (!text.includes(CASE_FILE_KIND)) {
    throw new OperatorError(
      `${path} is neither an export, which has an event as JSON on each line, nor a case file.`,
    );
  }
  const damaged = (cause: string) =>
    new OperatorError(`The case file ${path} is damaged: ${cause}`);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The parser's message would quote the file, which can hold identifying data.
    throw damaged('it is not valid JSON, and may have been cut short.');
  }
  const repeated = repeatedKey(text);
  if (repeated) throw damaged(`an object has the property ${repeated} twice.`);
  const { data, error } = CASE_FILE.safeParse(value);
  if (data) return data;
  const [issue] = error.issues;
  throw damaged(`${issue?.path.join('.') || 'at the top'}: ${issue?.message}`);
}

/** JSON.parse keeps the last of two equal keys, while a person may read the first. */
function repeatedKey(json: string): string | null {
  const open: Set<string>[] = [];
  for (const [token, name, colon] of json.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g)) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (name && colon) {
      const key: string = JSON.parse(name);
      if (open.at(-1)?.has(key)) return name;
      open.at(-1)?.add(key);
    }
  }
  return null;
}
