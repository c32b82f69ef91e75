export function versionName({ name, version }: { name: string; version: number }): string {
  return `${name}, version ${version}`;
}
