import { array, constantFrom, nat, oneof, record, string } from 'fast-check';

const MARKS = [...'",;\t\r\n<>/&{}[]:\\-.0 ', '\0', '\uFEFF', '""', '\r\n', '1e999', '__proto__'];

/** A sound file with a few stretches cut, replaced or repeated: random bytes get nowhere. */
export function damaged(text) {
  const edit = record({
    at: nat(text.length),
    cut: oneof(nat(3), nat(text.length)),
    put: oneof(
      constantFrom('', ...MARKS),
      string({ maxLength: 4 }),
      constantFrom(text.slice(0, 60)),
    ),
  });
  return array(edit, { minLength: 1, maxLength: 5 }).map((edits) =>
    edits.reduce(
      (result, { at, cut, put }) => result.slice(0, at) + put + result.slice(at + cut),
      text,
    ),
  );
}
