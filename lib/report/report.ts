import type { Finding } from "./finding.ts";
import type { Notice } from "./notice.ts";
import type { Reference } from "./reference.ts";

export const REPORT_SCHEMA_VERSION = 1;

export const FORMAT_IDS = ["aes", "pmmanage", "catair", "star", "x12"] as const;
export type FormatId = (typeof FORMAT_IDS)[number];

export type DocumentStatus = "accepted" | "accepted-with-warnings" | "rejected";
export type FileStatus = DocumentStatus | "partially-accepted";

/** A code as sent, with its meaning when we know it. */
export interface Coded {
  readonly code: string;
  readonly meaning?: string;
}

/** Where a document leaves a booking, container, order, invoice, entry or statement. A `payment` is that of an entry's duty. */
export interface StateChange {
  kind: "booking" | "container" | "order" | "invoice" | "entry" | "statement" | "payment";
  /** The value of one of the document's references. */
  id: string;
  /** A few lower-case words: `confirmed`, `vessel departure`, `cancelled`. */
  state: string;
  /** Where, or by what: the port of an event, the invoice that replaces this one. */
  detail?: string;
  /** The booking that this one was split from. */
  splitFrom?: string;
  /** INTTRA's reference for the booking, under which an answer with no booking number states it. */
  alias?: string;
  /** A container's move that bears on its holds. */
  milestone?: "delivered" | "returned-empty" | "left-gate" | "sailed";
  /** What a booking is confirmed on. `departs` is a date. */
  sailing?: { vessel?: string; voyage?: string; departs?: string };
}

/** What a document says. It holds no positions, so it is the same however the file was encoded or wrapped. */
export interface DocumentContent<Data extends object = object> {
  /** One line for a list or a timeline. */
  summary: string;
  /** The document's own date or time, in ISO 8601 with no invented zone. Business order comes from it. */
  occurredAt?: string;
  /** The zone of that time and of its notices' times, where it states one: `-08:00`, or `America/New_York`. */
  timeZone?: string;
  /** It says what is expected, not what has happened. */
  estimated?: true;
  /** What identifies the transmission around the document: sender, control numbers, batch date. */
  envelope?: Record<string, string | undefined>;
  data: Data;
  references: Reference[];
  states?: StateChange[];
}

export interface Document<Data extends object = object> extends DocumentContent<Data> {
  type: string;
  status: DocumentStatus;
  /** The line it starts on. */
  line: number;
  /** The sender marked it as test data: it is checked and acknowledged, and changes no state. */
  test?: true;
  notices: Notice[];
  findings: Finding[];
}

export interface Acknowledgement {
  kind: "997" | "999" | "TA1" | "receipt";
  body: string;
  /** How to turn the body into the bytes that the sender used. Absent means UTF-8. */
  encoding?: "windows-1252";
}

export interface DocumentCounts {
  accepted: number;
  rejected: number;
}

export interface Report {
  schemaVersion: typeof REPORT_SCHEMA_VERSION;
  file: string;
  format: FormatId | "unknown";
  status: FileStatus;
  documents: Document[];
  /** Those outside any document. */
  findings: Finding[];
  acknowledgements: Acknowledgement[];
}

export function isAccepted(status: string): boolean {
  return status === "accepted" || status === "accepted-with-warnings";
}
