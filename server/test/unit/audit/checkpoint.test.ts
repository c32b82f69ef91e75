import { createHash, generateKeyPairSync, sign } from 'node:crypto';
import { expect, test } from 'vitest';
import { parseCheckpoint, Signer, VerifierKey } from '../../../src/audit/checkpoint.ts';

const { privateKey } = generateKeyPairSync('ed25519');
const { d, x } = privateKey.export({ format: 'jwk' });
const signer = new Signer(Buffer.from(d, 'base64url'));
const ORIGIN = 'example.com/log';
const TREE = { size: 12, root: Buffer.alloc(32, 0xfb) };
const key = signer.verifierKey(ORIGIN);
const { note } = signer.sign(ORIGIN, TREE);

test('a checkpoint and its key have the form that C2SP gives them', () => {
  const typed = Buffer.concat([Buffer.of(1), Buffer.from(x, 'base64url')]);
  const id = createHash('sha256').update(`${ORIGIN}\n`).update(typed).digest().subarray(0, 4);
  const text = `${ORIGIN}\n12\n${TREE.root.toString('base64')}\n`;
  const signature = Buffer.concat([id, sign(null, Buffer.from(text), privateKey)]);
  expect(note).toBe(`${text}\n\u2014 ${ORIGIN} ${signature.toString('base64')}\n`);
  expect(key.text).toBe(`${ORIGIN}+${id.toString('hex')}+${typed.toString('base64')}`);
  expect(parseCheckpoint(note)).toEqual({ origin: ORIGIN, ...TREE, note });
  expect(VerifierKey.parse(key.text).signed(parseCheckpoint(note))).toBe(true);
});

test("a witness's signature is ignored, and is not enough", () => {
  const witnessed = new Signer(Buffer.alloc(32, 1)).sign(ORIGIN, TREE);
  expect(key.signed(parseCheckpoint(note + witnessed.note.split('\n\n')[1]))).toBe(true);
  expect(key.signed(witnessed)).toBe(false);
});

test('a changed size, root or name breaks the signature', () => {
  for (const [from, to] of [
    ['\n12\n', '\n11\n'],
    ['+/v7', '+/v8'],
    [`${ORIGIN}\n`, 'example.com/other\n'],
  ]) {
    expect(key.signed(parseCheckpoint(note.replace(from, to)))).toBe(false);
  }
});

test('a malformed note or key is not read', () => {
  const notes = [note.replace('\n12\n', '\n012\n'), note.replace('\n\n', '\n'), note.trim(), ''];
  expect(notes.map(parseCheckpoint)).toEqual([null, null, null, null]);
  expect(VerifierKey.parse(key.text.replace('example', 'elpmaxe'))).toBeNull();
});
