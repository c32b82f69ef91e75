/** Field options for a value that may be null. */
export function optional(description: string) {
  return { nullable: true, description } as const;
}
