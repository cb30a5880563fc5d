import { hash } from "node:crypto";

/** Which processing of which file wrote a row. */
export interface RunKey {
  fileId: string;
  run: string;
}

/** Partners' text goes into keys only as a digest: it can be empty, too long, or hold any separator. */
export function digest(parts: readonly unknown[], length: number = 32): string {
  return hash("sha256", JSON.stringify(parts)).slice(0, length);
}

/** A number that sorts as text. */
export function sortable(count: number): string {
  return String(count).padStart(9, "0");
}

const SHARDS = 8;

/** Spreads a list that all traffic writes to over several partitions. */
export function shardOf(list: string, hex: string, shards: number = SHARDS): string {
  return `${list}#${Number.parseInt(hex.slice(0, 2), 16) % shards}`;
}

export function allShards(list: string, shards: number = SHARDS): string[] {
  return Array.from({ length: shards }, (_, shard) => `${list}#${shard}`);
}

/** For the table's time to live, which is in seconds. */
export function expiryAfter(now: Date, days: number): number {
  return Math.floor(now.getTime() / 1000) + days * 86_400;
}
