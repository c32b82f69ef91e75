import { randomBytes } from 'node:crypto';
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DataKey } from '../../../src/keys/data-key.ts';
import { masterKeyIn } from '../../../src/keys/master-key-file.ts';

const newKey = () => new DataKey('id', randomBytes(64));

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'lendgraph-key-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('a value decrypts only with its key, in its place', () => {
  const key = newKey();
  const stored = key.encryptJson('here', { name: 'Dana' });
  expect(key.decryptJson('here', stored)).toEqual({ name: 'Dana' });
  expect(key.encryptJson('here', { name: 'Dana' })).not.toEqual(stored);
  expect(() => key.decrypt('there', stored)).toThrow();
  expect(() => newKey().decrypt('here', stored)).toThrow();
});

test('a value that is changed or cut short at any byte does not decrypt', () => {
  const key = newKey();
  const stored = key.encrypt('here', 'Dana');
  for (const [index, byte] of stored.entries()) {
    const changed = Buffer.from(stored).fill(byte ^ 1, index, index + 1);
    expect(() => key.decrypt('here', changed)).toThrow();
    expect(() => key.decrypt('here', stored.subarray(0, index))).toThrow();
  }
});

test('a hash depends on the key and the place', () => {
  const key = newKey();
  expect(key.hash('here', 'Dana')).toEqual(key.hash('here', 'Dana'));
  expect(key.hash('there', 'Dana')).not.toEqual(key.hash('here', 'Dana'));
  expect(newKey().hash('here', 'Dana')).not.toEqual(key.hash('here', 'Dana'));
});

test('the master key is made once, for its owner alone', () => {
  const folder = join(newFolder(), 'data');
  expect(masterKeyIn(folder)).toEqual(masterKeyIn(folder));
  expect(readdirSync(folder)).toEqual(['master.key']);
  expect(statSync(join(folder, 'master.key')).mode & 0o777).toBe(0o600);
});

test('a damaged master key is reported, not replaced', () => {
  const folder = newFolder();
  writeFileSync(join(folder, 'master.key'), 'short');
  expect(() => masterKeyIn(folder)).toThrow('does not hold 32 bytes in base64. Restore it.');
});
