import { fileURLToPath } from 'node:url';
import anyAscii from 'any-ascii';
import { type Font, openSync } from 'fontkit';
import { type Block, type Span, spansIn } from './blocks.ts';

const fontFile = (style: string) =>
  fileURLToPath(import.meta.resolve(`dejavu-fonts-ttf/ttf/DejaVuSans${style}.ttf`));

export function fontFileOf({ bold, italic }: Omit<Span, 'text'>): string {
  const style = `${bold ? 'Bold' : ''}${italic ? 'Oblique' : ''}`;
  return fontFile(style && `-${style}`);
}

/** The font has some of these, but the PDF would set them in the wrong order, or as nothing. */
const MISPRINTED =
  /(?!\n)[\p{Cc}\p{Cf}\p{Co}\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Nko}\u0590-\u08ff]/u;

/** Knows which characters a PDF can show, and spells out the others. */
export class Printable {
  readonly #fonts = new Map<string, Font>();

  /** `李明` becomes `LiMing [U+674E U+660E]`. */
  text(span: Span): string {
    let printed = '';
    let lacking: string[] = [];
    for (const character of [...this.#tidy(span.text), '']) {
      if (character && !this.#has(span, character)) {
        lacking.push(character);
        continue;
      }
      printed += (lacking.length > 0 ? spelledOut(lacking) : '') + character;
      lacking = [];
    }
    return printed;
  }

  /** Whether nothing in them has to be spelled out. */
  isExact(blocks: Block[]): boolean {
    return blocks.flatMap(spansIn).every((span) => this.text(span) === this.#tidy(span.text));
  }

  #tidy(text: string): string {
    return text.normalize('NFC').replaceAll('\t', ' ');
  }

  #has(span: Span, character: string): boolean {
    if (/[\n -~]/.test(character)) return true;
    const file = fontFileOf(span);
    const font = this.#fonts.get(file) ?? (openSync(file) as Font);
    this.#fonts.set(file, font);
    return !MISPRINTED.test(character) && font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
  }
}

function spelledOut(characters: string[]): string {
  const numbers = characters.map(
    (it) => `U+${it.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`,
  );
  const latin = anyAscii(characters.join('')).replace(/[^ -~]/g, '');
  return `${latin} [${numbers.join(' ')}]`.trimStart();
}
