import type { CodeEntry } from "../report/code-entry.ts";
import type { Finding, Severity } from "../report/finding.ts";
import type { Notice } from "../report/notice.ts";
import type { Acknowledgement, DocumentContent, FormatId } from "../report/report.ts";
import type { RowListener } from "../report/source-row.ts";

/** A kind of file. Only `detect` is loaded for every file, so keep its imports light. */
export interface Format {
  id: FormatId;
  /** As a clerk would name it: `Deere PMMANAGE`. */
  title: string;
  /** It writes its own acknowledgements, so it gets no receipt. */
  acknowledges?: true;
  /**
   * Looks at the start of the decoded text, which may open with blank lines or a title.
   * Gives the offset of the first record it recognises, or undefined. The earliest offset wins.
   */
  detect(head: string): number | undefined;
  load(): Promise<CreateReader>;
  /** What `tradedrop explain` lists: the findings and notices it can raise, and its code lists. */
  codes(): Promise<readonly CodeEntry[]>;
}

export type CreateReader = (output: Output, options: ReadOptions) => Reader;

/** Takes the whole decoded text, title included, in pieces cut anywhere. It throws only a `Refusal`. */
export interface Reader {
  /** Both are awaited, so that a reader can stop to load the set or application that it has just met. */
  write(text: string): void | Promise<void>;
  end(): void | Promise<void>;
}

/** What a partner's configuration, or a flag, changes about reading. */
export interface ReadOptions {
  /** X12 guides: a built-in one's name, or the checked content of a user's JSON file. Each applies to its own set. */
  guides?: readonly (string | object)[];
  /** The formats this partner may send. Absent means any. */
  formats?: readonly FormatId[];
  /** The ids this partner may send as. Absent means any. */
  senderIds?: readonly string[];
  /** The ids that this partner's X12 may be addressed to. Absent means any. */
  receiverIds?: readonly string[];
  severities?: Readonly<Record<string, Severity>>;
  acknowledgements?: {
    functional?: "997" | "999" | "none";
    interchange?: "when-needed" | "always";
  };
}

/** A document as its reader hands it over. The envelope around it may still reject it. */
export interface DocumentDraft {
  type: string;
  line: number;
  test?: boolean;
  /** Already graded. Any error among them rejects the document. */
  findings: Finding[];
  notices: Notice[];
  /** Called at most once, before `Output.document` returns, and only when someone wants the content. */
  content(): DocumentContent;
}

/** What makes an acknowledgement unique. It comes from outside, so that a retry writes the same bytes. */
export interface Stamp {
  controlNumber: number;
  time: Date;
}

/** A point in the run of documents, taken where an envelope opens. */
export interface Mark {
  readonly documents: number;
  readonly accepted: number;
}

/** Where a reader puts what it finds. */
export interface Output {
  /** Applies the partner's severity overrides. Grade a finding before deciding anything by its severity. */
  grade(finding: Finding): Finding;
  /** Grades and records a finding outside any document, and gives the severity it ended with. */
  finding(finding: Finding): Severity;
  document(draft: DocumentDraft): void;
  mark(): Mark;
  /** Rejects every document since the mark: the envelope around them cannot be trusted. */
  rejectSince(mark: Mark): void;
  acknowledge(kind: Acknowledgement["kind"], write: (stamp: Stamp) => string): void;
  /**
   * Announces an X12 interchange, by a key made of its sender, test flag and control number.
   * True if that key was used before for other content.
   */
  isControlNumberReused(key: string): boolean;
  /** Nobody will ask for content or read an `info` notice, so a reader may leave those notices out. */
  readonly isVerdictOnly?: boolean;
  /** Present only while someone is viewing the source. Call it for every record or segment, in order. */
  readonly row?: RowListener;
}
