import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Config } from "../config/schema.ts";
import type { Lease } from "../store/files.ts";
import type { Stack } from "../store/stack.ts";

export interface Clock {
  now(): Date;
  sleep(milliseconds: number): Promise<void>;
}

export const systemClock: Clock = { now: () => new Date(), sleep: (milliseconds) => sleep(milliseconds) };

export const METRICS = [
  "FilesProcessed",
  "FilesRejected",
  "DocumentsStored",
  "FilesFailed",
  "MessagesRetried",
] as const;
export type Metric = (typeof METRICS)[number];

/** Logs hold ids and counts, never a file's content. */
export interface Telemetry {
  info(message: string, fields: Record<string, unknown>): void;
  error(message: string, fields: Record<string, unknown>): void;
  count(metric: Metric, value: number): void;
  flush(): void;
}

/** Everything that a handler is given. Lambda and the local stack each make one. */
export interface Runtime {
  stack: Stack;
  clock: Clock;
  telemetry: Telemetry;
  /** Claims from any other epoch are void. */
  epoch: string;
  /** How long a failed message waits, by how many times it has been received. */
  retrySeconds(receiveCount: number): number;
  /** How long to wait on an empty queue. On AWS only a long poll is sure to see a message that is there. */
  pollSeconds: number;
}

/** One invocation of a handler. */
export interface Context extends Runtime {
  config: Config;
  /** It outlasts the invocation, so nobody takes over from a worker that is still alive. */
  lease: Lease;
  /** False once the invocation's share of time, or the follow-up duty's, is nearly used. Long work asks between steps. */
  hasTime(): boolean;
}

/** The rest of a share is kept for finishing the step in hand and saving progress. */
const WORKING_PART = 0.8;

/** A `hasTime` for a share of time that starts now. */
export function timeShare(clock: Clock, milliseconds: number): () => boolean {
  const stopAt = clock.now().getTime() + milliseconds * WORKING_PART;
  return () => clock.now().getTime() < stopAt;
}

/** A handler does one thing at a time, so it may always take back a claim that it failed to release. */
export function leaseMaker({ clock, epoch }: Runtime): (remainingMilliseconds: number) => Lease {
  const owner = randomUUID();
  return (remaining) => ({ owner, epoch, until: clock.now().getTime() + remaining + 30_000 });
}

/** Another worker has the file, or its twin. Trying again later is the whole remedy. */
export class Busy extends Error {
  override readonly name = "Busy";
}

/**
 * Progress is saved, and the work goes on from there: a file at once through a new message, a duty at the next run.
 * Throw it only after some progress, so do a step before asking `hasTime`.
 */
export class OutOfTime extends Error {
  override readonly name = "OutOfTime";
}
