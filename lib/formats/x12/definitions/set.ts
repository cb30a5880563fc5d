import type { CodeEntry } from "../../../report/code-entry.ts";
import type { Severity } from "../../../report/finding.ts";
import type { Notice } from "../../../report/notice.ts";
import type { DocumentContent } from "../../../report/report.ts";
import type { ElementRef, Node } from "../tree.ts";
import type { Guide } from "./guide.ts";
import type { DataOf, Use } from "./structure.ts";

/** What a set may know of the envelope around it. */
export interface Transmission {
  /** ISA06, trimmed. */
  sender: string;
  /** The sender's SCAC, if ISA05 says that its id is one. */
  senderScac?: string;
  /** From GS04 and GS05: `2026-12-14T10:30`. It stands in where a set has no date of its own. */
  sentAt: string | undefined;
}

export interface RuleContext extends Transmission {
  /** The name of the guide in force, for rules that are one partner's own. */
  guide: string | undefined;
  /** The finding is graded, placed, and answered in the acknowledgement. */
  report(spot: ElementRef, severity: Severity, code: string, message: string): void;
  /** Whether an earlier set of this interchange gave the same key. */
  isRepeat(key: string): boolean;
}

export type Description<Data extends object = object> = Omit<DocumentContent<Data>, "envelope">;

/**
 * All that we know of one transaction set. `check` and `notices` run for every set, so they read single elements
 * from the tree. All three also see sets that failed validation, in which anything may be absent.
 */
export interface SetDefinition<Structure extends Use = Use> {
  /** ST01. */
  id: string;
  title: string;
  /** The values of GS01 under which it usually travels. */
  groups: readonly string[];
  /** The lenient base: whatever real senders use, and mandatory only what every sender must give. */
  structure: Structure;
  guides: readonly Guide[];
  /** The findings and notices it raises, and its own status codes. */
  codes: readonly CodeEntry[];
  /** Rules beyond syntax. */
  check?(set: Node<Structure>, context: RuleContext): void;
  /** `isVerdictOnly` lets it leave out `info` notices. */
  notices?(set: Node<Structure>, transmission: Transmission, isVerdictOnly?: boolean): Notice[];
  /** Runs only when the content is wanted. `data` holds every element, and is the set's to add to or reshape. */
  describe(data: DataOf<Structure>, transmission: Transmission): Description;
}
