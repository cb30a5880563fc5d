import { syncBuiltinESMExports } from "node:module";
import timers from "node:timers/promises";
import type { Clock } from "../../lib/runtime/runtime.ts";

/** Marshalling, signing and sending about double the handler's CPU time, and the stub spares it those. */
const CPU_FACTOR = 2;
/** How far one thread's clock may run ahead of another's. */
const SKEW_MILLISECONDS = 250;
const FINISHED = 2 ** 31 - 1;

/**
 * One thread's time: its own CPU time, plus each wait, which is counted and skipped. So it is as if every thread had
 * a core to itself, however busy the machine is. Making one takes over the thread's `setTimeout` of `node:timers/promises`.
 */
export class SimulatedClock implements Clock {
  readonly #start = Date.now();
  readonly #times: Int32Array;
  readonly #place: number;
  #skipped = -cpuMilliseconds() * CPU_FACTOR;
  #sleepers: { until: number; wake(): void }[] = [];

  /** `times` has four bytes for each thread, and this is the one at `place`. */
  constructor(times: SharedArrayBuffer, place: number) {
    this.#times = new Int32Array(times);
    this.#place = place;
    Object.assign(timers, { setTimeout: this.sleep.bind(this) });
    syncBuiltinESMExports();
  }

  get elapsed(): number {
    return cpuMilliseconds() * CPU_FACTOR + this.#skipped;
  }

  now(): Date {
    return new Date(this.#start + this.elapsed);
  }

  sleep(milliseconds: number): Promise<void> {
    if (this.#sleepers.length === 0) setImmediate(() => this.#wakeNext());
    return new Promise((wake) => this.#sleepers.push({ until: this.elapsed + milliseconds, wake }));
  }

  /** Blocks until no other thread is far behind, so that all of them meet the table at the same time. */
  keepInStep(): void {
    const now = Math.round(this.elapsed);
    this.#publish(now);
    for (const other of this.#times.keys()) {
      for (let time = this.#timeOf(other); time < now - SKEW_MILLISECONDS; time = this.#timeOf(other))
        Atomics.wait(this.#times, other, time);
    }
  }

  finish(): void {
    this.#publish(FINISHED);
  }

  #timeOf(place: number): number {
    return Atomics.load(this.#times, place);
  }

  /** The others are woken only now and then, since that is slow. */
  #publish(time: number): void {
    if (time - this.#timeOf(this.#place) < SKEW_MILLISECONDS / 2) return;
    Atomics.store(this.#times, this.#place, time);
    Atomics.notify(this.#times, this.#place);
  }

  #wakeNext(): void {
    const { elapsed } = this;
    const now = Math.max(elapsed, Math.min(...this.#sleepers.map(({ until }) => until)));
    this.#skipped += now - elapsed;
    for (const { until, wake } of this.#sleepers) if (until <= now) wake();
    this.#sleepers = this.#sleepers.filter(({ until }) => until > now);
    if (this.#sleepers.length > 0) setImmediate(() => this.#wakeNext());
  }
}

function cpuMilliseconds(): number {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}
