import type { Resolver } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';

const MAX_URL_LENGTH = 2_000;
const GLOBAL_UNICAST = ipaddr.IPv6.parseCIDR('2000::/3');
/** DNS64 gives an IPv4 host this prefix, so on an IPv6-only network every such host has it. */
const NAT64 = ipaddr.IPv6.parseCIDR('64:ff9b::/96');
const LOCAL_NAME = /^[^.]*$|\.(localhost|local|internal|home\.arpa)$/;

export class PrivateTarget extends Error {}

/** An allow-list: ranges that are special in any way, and tunnels to IPv4, are not public. */
export function isPublicAddress(text: string): boolean {
  if (!isIP(text) || !ipaddr.isValid(text)) return false;
  const address = ipaddr.parse(text);
  if (address instanceof ipaddr.IPv4) return address.range() === 'unicast';
  if (address.match(NAT64)) return isPublicAddress(address.toByteArray().slice(-4).join('.'));
  return address.match(GLOBAL_UNICAST) && address.range() === 'unicast';
}

/** What shows without a look-up. `URL` has already turned `0x7f.1` and its like into dotted form. */
function isPlainlyPrivate({ hostname }: URL): boolean {
  const host = hostname.replace(/^\[|\]$|\.+$/g, '');
  return isIP(host) ? !isPublicAddress(host) : LOCAL_NAME.test(host);
}

/** Why this cannot be an endpoint's URL, as the end of a sentence. Null if it can. */
export function urlFault(text: string, allowPrivate: boolean): string | null {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol)) return 'must look like https://example.com/hooks';
  if (url.href.length > MAX_URL_LENGTH) return `is longer than ${MAX_URL_LENGTH} characters`;
  if (url.username || url.password) {
    return 'must not hold a user name or password: check the signature instead';
  }
  if (url.port === '0') return 'must not name port 0';
  if (allowPrivate || !isPlainlyPrivate(url)) return null;
  return (
    'is a private, loopback or link-local address. ' +
    'For development, start the server with WEBHOOK_ALLOW_PRIVATE=true'
  );
}

async function publicAddressesOf(resolver: Resolver, host: string): Promise<string[]> {
  const answers = await Promise.allSettled([resolver.resolve4(host), resolver.resolve6(host)]);
  const addresses = answers.flatMap((answer) => ('value' in answer ? answer.value : []));
  if (addresses.length === 0) throw Object.assign(new Error('No address'), { code: 'ENOTFOUND' });
  if (!addresses.every(isPublicAddress)) throw new PrivateTarget();
  return addresses;
}

/**
 * A socket connects to the very addresses that this has checked, so a name cannot change its answer
 * in between. It asks DNS itself: the system's look-up shares two threads, which one endpoint's
 * silent name server would take from all the others.
 */
function publicLookup(resolver: Resolver): LookupFunction {
  return (host, { all }, callback) => {
    publicAddressesOf(resolver, host).then(
      (addresses) => {
        const found = addresses.map((address) => ({ address, family: isIP(address) }));
        const [first = ''] = addresses;
        return all ? callback(null, found) : callback(null, first, isIP(first));
      },
      (error) => callback(error, []),
    );
  };
}

/**
 * The options that hold a request to public addresses, or null if the URL may get no request at
 * all. A socket does not look up an address that is written out, so that is checked here.
 */
export function guardFor(url: URL, resolver: Resolver | null): { lookup?: LookupFunction } | null {
  if (!resolver) return {};
  return isPlainlyPrivate(url) ? null : { lookup: publicLookup(resolver) };
}
