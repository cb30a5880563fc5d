/** Each ISA sets them afresh. */
export interface Delimiters {
  readonly element: string;
  readonly component: string;
  /** From version 4020, in ISA11. */
  readonly repetition: string | undefined;
  /** A line feed stands for any line end. */
  readonly terminator: string;
  /** From version 007040, in ISX01. */
  readonly release?: string;
}
