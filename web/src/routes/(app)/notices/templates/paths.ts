export function pathOfTemplate(kind: string): string {
  return `/notices/templates/${kind.toLowerCase().replaceAll('_', '-')}`;
}
