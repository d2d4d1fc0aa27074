import { pushUpdate } from '../utilities/push-update.ts';
import { Recent } from './recent.ts';

/** The latest inputs, which a class shows in an array such as `prices`. */
export class ShownInputs {
  private readonly taken: Recent<unknown>;
  /** Keeping an array in order takes time, so there is none until it is asked for. */
  private handedOut: unknown[] | undefined;

  constructor(private readonly size: number) {
    this.taken = new Recent(size);
  }

  /** Oldest first, and always the same array. */
  get array(): unknown[] {
    this.handedOut ??= this.taken.toArray();
    return this.handedOut;
  }

  /** Whether the user has changed the array. */
  get isEdited(): boolean {
    const { handedOut, taken } = this;
    if (handedOut === undefined) return false;
    const { length } = handedOut;
    return length !== taken.length || handedOut.some((input, k) => input !== taken.back(length - 1 - k));
  }

  push(input: unknown, replace: boolean): void {
    this.taken.push(input, replace);
    if (this.handedOut) pushUpdate(this.handedOut, replace, input, this.size);
  }

  /** Starts over, as if these had been the only inputs. */
  reset(inputs: unknown[]): void {
    this.taken.clear();
    this.array.length = 0;
    for (const input of inputs.slice(-this.size)) this.push(input, false);
  }
}
