import { Reading } from '#lib/files/reading.svelte.ts';
import type { FileInput } from './operations.ts';

const wordsIn = (text: string) =>
  text
    .split(',')
    .map((word) => word.trim())
    .filter(Boolean);

/** How to read an uploaded file, and which of its loans went bad. */
export class FileChoices {
  reading = $state.raw(new Reading());
  badColumn = $state('');
  badWords = $state('');
  goodWords = $state('');

  readonly #uploadId: string;

  constructor(uploadId: string) {
    this.#uploadId = uploadId;
  }

  get input(): FileInput {
    const { badColumn } = this;
    const words = { badValues: wordsIn(this.badWords), goodValues: wordsIn(this.goodWords) };
    return {
      uploadId: this.#uploadId,
      reading: this.reading.input,
      ...(badColumn && { badColumn, ...words }),
    };
  }
}
