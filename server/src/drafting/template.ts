/** A draft as the rules write it. It is also all that a model is told of the case. */
export interface Template {
  opening: string;
  sections: [heading: string, paragraphs: string[]][];
  closing: string;
  /** What every version must say in these words. */
  mustSay: string[];
}

/** A required section that the rules have nothing for is left empty, for a person to fill. */
export function textOf({ opening, sections, closing }: Template, required: string[]): string {
  const written = sections.filter(([, paragraphs]) => paragraphs.length > 0);
  const headings = new Set(written.map(([heading]) => heading.toLowerCase()));
  return [
    opening,
    ...written.map(([heading, paragraphs]) => `${heading}\n${paragraphs.join('\n\n')}`),
    ...required.filter((heading) => !headings.has(heading.toLowerCase())),
    closing,
  ].join('\n\n');
}
