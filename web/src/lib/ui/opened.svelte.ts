/** Which of a component's dialogs is open, or which row it is about. */
export class Opened<What> {
  current = $state.raw<What | null>(null);

  open(what: What): void {
    this.current = what;
  }

  readonly close = (): void => {
    this.current = null;
  };
}
