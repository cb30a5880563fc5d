/** How a file that is too large for one invocation goes on in the next. Reading is repeated, and writing is not. */
import { crc32 } from "node:zlib";
import { type Context, OutOfTime } from "../runtime/runtime.ts";
import { type FileRecord, type Progress, type RowsStored, saveFile } from "../store/files.ts";
import { RowWriter } from "../store/row-writer.ts";
import type { Key } from "../store/table.ts";

/** A crash or a fault costs at most this many rows, which is a few seconds' writing. */
const ROWS_PER_CHECKPOINT = 50_000;
/** The time is looked at this often, however many rows come at once. */
const ROWS_PER_STEP = 500;

/** Keeps a claimed file's progress on its record. */
export class Checkpoints {
  readonly #context: Context;
  readonly #record: FileRecord;
  #progress: Progress;

  /** What was saved on another `basis` is of no use, and is left out. */
  constructor(context: Context, record: FileRecord, basis: string) {
    this.#context = context;
    this.#record = record;
    this.#progress = record.progress?.basis === basis ? record.progress : { basis };
  }

  get saved(): Progress {
    return this.#progress;
  }

  async save(step: Omit<Progress, "basis">): Promise<void> {
    const { stack, lease } = this.#context;
    this.#progress = { ...this.#progress, ...step };
    await saveFile(stack, { ...this.#record, progress: this.#progress }, lease.owner);
    if (!this.#context.hasTime()) throw new OutOfTime(`File ${this.#record.fileId} is not yet stored whole`);
  }
}

/** A run makes the same rows in the same order every time, so it can pass over as many as it has stored before. */
export class ResumingRowWriter extends RowWriter {
  readonly #context: Context;
  readonly #checkpoints: Checkpoints;
  readonly #made: RowsStored;
  #stored: RowsStored;

  constructor(context: Context, checkpoints: Checkpoints, { run, stamp }: Pick<RowsStored, "run" | "stamp">) {
    super(context.stack.table);
    this.#context = context;
    this.#checkpoints = checkpoints;
    this.#made = { run, stamp, count: 0, checksum: 0 };
    const { rows } = checkpoints.saved;
    this.#stored = rows?.run === run ? rows : { ...this.#made };
  }

  override async add(rows: readonly Key[]): Promise<void> {
    for (let at = 0; at < rows.length; at += ROWS_PER_STEP) await this.#step(rows.slice(at, at + ROWS_PER_STEP));
  }

  async #step(rows: readonly Key[]): Promise<void> {
    const made = this.#made;
    const isPassingOver = made.count < this.#stored.count;
    made.count += rows.length;
    for (const { pk, sk } of rows) made.checksum = crc32(pk + sk, made.checksum);
    const unsaved = made.count - this.#stored.count;
    if (isPassingOver) {
      if (unsaved >= 0 && made.checksum !== this.#stored.checksum) await this.#startAfresh();
      return;
    }
    await super.add(rows);
    if (unsaved >= ROWS_PER_CHECKPOINT || !this.#context.hasTime()) {
      await super.flush();
      this.#stored = { ...made };
      await this.#checkpoints.save({ rows: this.#stored });
    }
  }

  override async flush(): Promise<void> {
    if (this.#made.count < this.#stored.count) await this.#startAfresh();
    await super.flush();
  }

  /** A deploy between two invocations can change the rows, and some that were passed over would then be missing. */
  async #startAfresh(): Promise<never> {
    await this.#checkpoints.save({ rows: undefined });
    throw new Error("The file's rows are not those of its earlier attempt, so its retry will store them all");
  }
}
