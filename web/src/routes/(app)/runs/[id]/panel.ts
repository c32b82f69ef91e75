import type { Answers } from './answers.svelte.ts';
import type { Application, Run, Transition } from './operations.ts';

/** What each card of a case is given. A card that has nothing to show or offer draws nothing. */
export interface PanelProps {
  run: Run;
  application: Application;
  transitions: Transition[];
  answers: Answers;
  /** Rises whenever the log shows that the application has changed, for staff. */
  changeCount: number;
  /** Reads the case again. */
  ondone(): void;
}
