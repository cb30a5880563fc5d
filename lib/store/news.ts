/** What documents report, as it is stored. It is never changed, and every item can be worked out from it again. */
import type { Holder, ItemChange, Notice } from "../report/notice.ts";
import type { Reference } from "../report/reference.ts";
import type { FormatId, StateChange } from "../report/report.ts";
import type { Address } from "./documents.ts";

/** A document, as the rows that point at it describe it. */
export interface Filed extends Address {
  partner: string;
  format: FormatId | "unknown";
  type: string;
  /** The document's own time, or its file's arrival where it has none. */
  at: string;
  zone?: string;
  receivedAt: string;
  digest: string;
  /** The document was rejected, and is followed up only for its bad news. */
  unverified?: true;
}

/** A rejected document, as far as is needed to know it when it comes again. */
export interface AwaitedDocument {
  /** The search key of its first reference. */
  key: string;
  type: string;
  content: string;
  /** Absent when a resend may bear another time. */
  at?: string;
  state?: string;
  /** It has an error of its own, so what puts it right has other content. */
  isFaulty: boolean;
}

/** What would make up for a rejected file. Either list will do, if it is there. */
export interface Awaited {
  name: string;
  transmissions?: string[];
  documents?: AwaitedDocument[];
}

/** One thing that one document says about one subject. */
export interface News {
  /** Besides opening and closing: a container's `move`, a booking's `sailing`, and `watch`, which only points at a subject. */
  effect: ItemChange["effect"] | "move" | "sailing" | "watch";
  subject: string;
  topic?: string;
  holder?: Holder;
  cause?: string;
  /** When it happened, if that differs from the document's time. */
  at?: string;
  /** Its place among its document's news. */
  position: number;
  /** Which of its document's notices says it in words. Good news has it only where there are several. */
  notice?: number;
  /** The words, where no document has them. */
  words?: Pick<Notice, "code" | "message" | "details" | "advice" | "due"> & { references?: Reference[] };
  /** The subjects that belong with its own: a container's bills, a held bill's containers, or a booking's shipment. */
  related?: string[];
  milestone?: StateChange["milestone"];
  sailing?: StateChange["sailing"];
  /** On a booking's closings: its own number. */
  booking?: string;
  /** Why it cannot be taken as something that has happened. */
  doubt?: "estimate" | "future";
  /** The sender's own order of sending: who sent it, and text that sorts. */
  sequence?: [sender: string, place: string];
  awaited?: Awaited;
  /** On a missed deadline: since when a file counts, and whose month it should hold. */
  expected?: { since: string; account?: string; month?: string };
  /** It closes only the opening with this digest. */
  settles?: string;
}

/** News together with the document that brought it. */
export interface ItemEvent extends Omit<News, "at">, Filed {
  summary?: string;
  /** It was stored in format 1, which named no holders, zones or related numbers. */
  isFormat1?: true;
}
