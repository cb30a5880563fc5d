import { getFiles } from "./files.ts";
import type { RunKey } from "./keys.ts";
import type { Stack } from "./stack.ts";

/**
 * There are no transactions, so a file's rows are written first and count only once its record names their run.
 * That hides a half-written file, and what a replay has replaced.
 */
export class Visibility {
  readonly #stack: Stack;
  readonly #runs = new Map<string, Promise<string | undefined>>();

  /** `own` is a run still being written, which its writer wants to see. */
  constructor(stack: Stack, own?: RunKey) {
    this.#stack = stack;
    if (own) this.#runs.set(own.fileId, Promise.resolve(own.run));
  }

  async visible<Row extends RunKey>(rows: readonly Row[]): Promise<Row[]> {
    const unknown = [...new Set(rows.map(({ fileId }) => fileId))].filter((fileId) => !this.#runs.has(fileId));
    const fetched = getFiles(this.#stack, unknown).then(
      (files) => new Map(files.map(({ fileId, outcome }) => [fileId, outcome?.run])),
    );
    for (const fileId of unknown)
      this.#runs.set(
        fileId,
        fetched.then((runs) => runs.get(fileId)),
      );
    const runs = await Promise.all(rows.map(({ fileId }) => this.#runs.get(fileId)));
    return rows.filter(({ run }, index) => run === runs[index]);
  }
}
