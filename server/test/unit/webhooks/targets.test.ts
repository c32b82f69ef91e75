import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import {
  guardFor,
  isPublicAddress,
  PrivateTarget,
  urlFault,
} from '../../../src/connectors/webhooks/targets.ts';

// These are only strings to the functions. Nothing here is looked up or connected to.
const words = (text) => text.trim().split(/\s+/);
const resolverGiving = (four, six = []) => ({
  resolve4: async () => four,
  resolve6: async () => six,
});

test('private, loopback, link-local and other special addresses are not public', () => {
  const special = words(`
    0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.1 100.127.255.255 127.0.0.1 127.255.255.254 169.254.0.1
    172.16.0.1 172.31.255.255 192.0.0.8 192.0.2.1 192.168.1.1 198.18.0.1 224.0.0.1 240.0.0.1
    255.255.255.255 :: ::1 0:0:0:0:0:0:0:1 fe80::1 fe80::1%eth0 FEBF::1 fc00::1 fd12:3456::1 fec0::1
    ff02::1 100::1 2001:db8::1 2001::1 ::ffff:127.0.0.1 ::ffff:7f00:1 ::ffff:10.0.0.1 ::127.0.0.1
    ::7f00:1 ::ffff:0:a00:1 64:ff9b::7f00:1 64:ff9b::10.0.0.1 64:ff9b:1::1 2002:7f00:1::
    127.1 0x7f.0.0.1 2130706433 example.com`);
  expect(special.filter(isPublicAddress)).toEqual([]);
});

test('the addresses just outside those ranges are public', () => {
  const ordinary = words(`
    9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 126.255.255.255 128.0.0.0 169.253.255.255
    169.255.0.0 172.15.255.255 172.32.0.0 192.167.255.255 192.169.0.0 2a00::1 64:ff9b::11.0.0.1`);
  expect(ordinary.filter(isPublicAddress)).toEqual(ordinary);
});

test.each(
  words(`
    127.0.0.1:8080 127.1 0x7f.1 0177.0.0.1 2130706433 0 127.0.0.1. %31%32%37.0.0.1 ①②⑦.0.0.1
    10.1.2.3 169.254.0.1 [::1] [::] [::ffff:127.0.0.1] [fe80::1] [fd00::1] localhost LOCALHOST.
    app.localhost printer.local db.internal intranet`),
)('a URL at %s is refused, unless private targets are allowed', (host) => {
  expect(urlFault(`http://${host}/hooks`, false)).toContain('WEBHOOK_ALLOW_PRIVATE');
  expect(urlFault(`http://${host}/hooks`, true)).toBeNull();
  expect(guardFor(new URL(`http://${host}/hooks`), resolverGiving([]))).toBeNull();
  expect(guardFor(new URL(`http://${host}/hooks`), null)).toEqual({});
});

test.each([
  ['', 'must look like'],
  ['example.com/hooks', 'must look like'],
  ['ftp://example.com', 'must look like'],
  ['file:///hooks', 'must look like'],
  ['https://user:secret@example.com', 'user name or password'],
  ['https://example.com:0', 'port 0'],
  [`https://example.com/${'é'.repeat(400)}`, 'longer than 2000'],
])('a URL like %.30s is always refused', (url, fault) => {
  expect(urlFault(url, true)).toContain(fault);
});

test('an ordinary URL is accepted', () => {
  for (const host of ['example.com', 'localhost.example.com:8443', '11.0.0.1', '[2a00::1]']) {
    expect(urlFault(`https://${host}/hooks?token=1`, false)).toBeNull();
  }
});

test('a socket is handed only the addresses that were checked, and none if one is private', async () => {
  const url = new URL('https://hooks.example.test');
  const lookUp = (all, ...addresses) =>
    promisify(guardFor(url, resolverGiving(...addresses)).lookup)(url.hostname, { all });
  expect(await lookUp(true, ['11.0.0.1'], ['2a00::1'])).toEqual([
    { address: '11.0.0.1', family: 4 },
    { address: '2a00::1', family: 6 },
  ]);
  expect(await lookUp(false, ['11.0.0.1'])).toBe('11.0.0.1');
  await expect(lookUp(true, ['11.0.0.1', '127.0.0.1'])).rejects.toThrow(PrivateTarget);
  await expect(lookUp(false, ['11.0.0.1'], ['fe80::1'])).rejects.toThrow(PrivateTarget);
  await expect(lookUp(true, [])).rejects.toMatchObject({ code: 'ENOTFOUND' });
});
