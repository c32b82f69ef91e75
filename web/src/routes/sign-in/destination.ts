const HOME = '/';

/** Where to go after signing in. The link may come from anyone, so only a path here will do. */
export function destinationOf(next: string | null, origin: string): string {
  if (!next || !URL.canParse(next, origin)) return HOME;
  const url = new URL(next, origin);
  // `/.//host` resolves to the path `//host`, which would name another site when used again.
  const isHere = url.origin === origin && /^\/(?!\/|sign-in)/.test(url.pathname);
  return isHere ? url.pathname + url.search + url.hash : HOME;
}
