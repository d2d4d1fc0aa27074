/**
 * What a formula carries from one input to the next. The state before the latest input is kept until another is
 * added, so a replacement starts from exactly where the input that it replaces did.
 */
export class Carry<State> {
  private before: State;
  /** The state after the latest input. Assign to it; never change it in place. */
  now: State;
  /** How many inputs there have been, the latest included. */
  count = 0;

  constructor(initial: State) {
    this.before = initial;
    this.now = initial;
  }

  /** Begins an input and returns the state before it. */
  open(replace: boolean): State {
    if (replace && this.count) {
      this.now = this.before;
    } else {
      this.before = this.now;
      this.count++;
    }
    return this.before;
  }

  /** Returns the state before this input, and leaves `next` for the one after. */
  swap(next: State, replace: boolean): State {
    const before = this.open(replace);
    this.now = next;
    return before;
  }
}
