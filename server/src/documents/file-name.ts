import { EXTENSIONS, type MediaType } from './media-type.ts';

const MAX_LENGTH = 150;

/**
 * A name that is safe to show and to save under: with no folder, no hidden character that could
 * turn its end around, and an extension that fits what the file really is.
 */
export function safeFileName(given: string, mediaType: MediaType): string {
  const base = (given.toWellFormed().split(/[/\\]/).at(-1) ?? '')
    .normalize('NFC')
    .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, '')
    .replace(/[<>:"|?*]/g, '_')
    .replace(/^[.\s]+/, '');
  const name = [...base].slice(0, MAX_LENGTH).join('').trim() || 'document';
  const extensions = EXTENSIONS[mediaType];
  const fits = extensions.some((extension) => name.toLowerCase().endsWith(`.${extension}`));
  return fits ? name : `${name}.${extensions[0]}`;
}
