/** Reads users' values as numbers of the kind `T`. */
export interface ValueReader<T> {
  /** A user's value. Anything but a finite number is a `TypeError` that names `caller` and `subject`. */
  read(value: unknown, caller: string, subject: string): T;
}
