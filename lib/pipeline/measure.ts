import { createHash, type Hash } from "node:crypto";
import type { ReadOptions } from "../formats/format.ts";
import type { Source } from "../intake/source.ts";
import { type FileVerdict, validateFile } from "../reading/validate.ts";
import { Refusal } from "../report/limits.ts";
import { grouped } from "../report/text.ts";
import { documentDigest, type Identifiable } from "../store/documents.ts";
import type { Interchange } from "../store/ledger.ts";
import { searchKeysOf } from "../store/mentions.ts";
import { countNewsRows } from "../tracking/document-news.ts";
import { transmissionId } from "../tracking/rejected-file.ts";

/**
 * What one file can store in a few invocations: see docs/operations.md. Each document counts as a row,
 * for the time that it takes to read, and so does each of its references and item events.
 */
export const ROWS_PER_FILE = 5_000_000;
/** A conditional write cannot be batched, and takes about as long as this many rows that can. */
const ROWS_PER_INTERCHANGE = 10;

/** The verdict on a file, given what its partner has sent before. */
export interface Inspection {
  source: Source;
  verdict: FileVerdict;
  /** The same for the same documents and verdict, however the file was named, encoded or packed. */
  contentDigest: string;
  /** The places, counted from 0, of the interchanges whose control numbers were used before. */
  reused: ReadonlySet<number>;
  /** The senders and control numbers of the interchanges that held no document. */
  emptyTransmissions: string[];
}

export interface SeenInterchange extends Pick<Interchange, "key" | "digest"> {
  firstDocument: number;
  documents: number;
  hasRejects: boolean;
}

export interface Measurement extends Inspection {
  rows: number;
  interchanges: SeenInterchange[];
}

export function answerInOrder(reused: ReadonlySet<number>): () => boolean {
  let place = 0;
  return () => reused.has(place++);
}

export function tooManyRows(): Refusal {
  const limit = `the limit of ${grouped(ROWS_PER_FILE)} rows`;
  return new Refusal(
    "limit.rows",
    `Storing the file's documents and references would pass ${limit}. Send it in parts.`,
  );
}

/** Reads a file for its verdict and digests, and stores nothing. */
export async function measure(
  partner: string,
  source: Source,
  options: ReadOptions,
  reused: ReadonlySet<number>,
  see?: (document: Identifiable) => void,
): Promise<Measurement> {
  const content = createHash("sha256").update(partner);
  const interchanges: SeenInterchange[] = [];
  const isReused = answerInOrder(reused);
  let open: { interchange: SeenInterchange; hash: Hash } | undefined;
  let rows = 0;
  const spend = (count: number): void => {
    rows += count;
    if (rows > ROWS_PER_FILE) throw tooManyRows();
  };
  const closeInterchange = (): void => {
    if (open) open.interchange.digest = open.hash.digest("hex").slice(0, 32);
  };

  const verdict = await validateFile(source, options, {
    isControlNumberReused(key): boolean {
      spend(ROWS_PER_INTERCHANGE);
      closeInterchange();
      open = {
        // A copy, because a part of a string keeps the whole of it in memory.
        interchange: { key: structuredClone(key), digest: "", firstDocument: 0, documents: 0, hasRejects: false },
        hash: createHash("sha256"),
      };
      interchanges.push(open.interchange);
      return isReused();
    },
    document(draft, status, index): void {
      const { envelope, data, references, occurredAt } = draft.content();
      const document = { type: draft.type, envelope, data, occurredAt, test: draft.test || undefined };
      const fingerprint = documentDigest(partner, document);
      see?.(document);
      content.update(fingerprint).update(status);
      spend(status === "rejected" ? 1 : 1 + searchKeysOf(references).size + countNewsRows(draft.notices));
      if (open === undefined) return;
      open.hash.update(fingerprint);
      if (open.interchange.documents++ === 0) open.interchange.firstDocument = index;
      open.interchange.hasRejects ||= status === "rejected";
    },
  });
  closeInterchange();
  const faults = verdict.fileFindings.filter(({ severity }) => severity !== "info").map(({ code }) => code);
  const contentDigest = content
    .update(JSON.stringify([verdict.condemned, faults]))
    .digest("hex")
    .slice(0, 32);
  const emptyTransmissions = interchanges.filter(({ documents }) => documents === 0).map(transmissionOfKey);
  return { source, verdict, contentDigest, reused, emptyTransmissions, rows, interchanges };
}

/** A key is a qualifier, a sender, a test flag and a control number, with slashes between. */
function transmissionOfKey({ key }: SeenInterchange): string {
  const parts = key.split("/");
  return transmissionId(parts.slice(1, -2).join("/"), parts.at(-1) as string);
}
