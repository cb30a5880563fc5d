import type { CodeEntry, CodeOf } from "../../../report/code-entry.ts";
import type { Severity } from "../../../report/finding.ts";
import type { Notice } from "../../../report/notice.ts";
import type { DocumentContent } from "../../../report/report.ts";
import type { SHARED_FINDINGS } from "../shared/codes.ts";
import type { Segment } from "../syntax/segment.ts";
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

/** Typed by the set's own findings and checks, so that a misspelt name does not compile. */
export interface RuleContext<Code extends string = never, Check extends string = never> extends Transmission {
  /** Whether the guide in force lists this check. Without a guide, it is false. */
  guideAsks(check: Check): boolean;
  /** The finding is graded, placed, and answered in the acknowledgement. */
  report(at: ElementRef, severity: Severity, code: Code | CodeOf<typeof SHARED_FINDINGS>, message: string): void;
  /** Whether an earlier set of this interchange gave the same key. */
  isRepeat(key: string): boolean;
}

/** An `info` notice that is costly to word may be given as a function, which is called only if someone will read it. */
export type SetNotice<Declared extends readonly CodeEntry[] = CodeEntry[]> =
  (Notice & { code: CodeOf<Declared> }) | (() => InfoNotice<Declared>);

export type InfoNotice<Declared extends readonly CodeEntry[]> = Notice & { code: CodeOf<Declared>; level: "info" };

export type Description<Data extends object = object> = Omit<DocumentContent<Data>, "envelope">;

/**
 * How to read one transaction set. `check` and `notices` run for every set, so they read single elements
 * from the tree. All three functions also see sets that failed validation, in which anything may be absent.
 */
export interface SetDefinition<Structure extends Use = Use, Data extends object = object> {
  /** Lenient: it has whatever real senders use, and makes mandatory only what every sender must give. */
  structure: Structure;
  guides?: readonly Guide[];
  /** Where, without a guide, a breach of `structure` is not the sender's fault. See `excusedFaults`. */
  excuses?: "other-versions" | "echoed-faults";
  /** Rules beyond syntax. */
  check?(set: Node<Structure>, context: RuleContext<string, string>): void;
  notices?(set: Node<Structure>, transmission: Transmission, segments: readonly Segment[]): SetNotice[];
  /** Runs only when the content is wanted. `data` holds every element, and is the set's to add to or reshape. */
  describe(data: DataOf<Structure>, transmission: Transmission, segments: readonly Segment[]): Description<Data>;
}

/** What is known of a set without loading it. Every X12 file loads every manifest: import only codes into one. */
export interface SetManifest {
  /** ST01. */
  id: string;
  title: string;
  /** The values of GS01 under which it usually travels. */
  groups: readonly string[];
  /** The names of the guides in its definition. */
  guides?: readonly string[];
  /** Rules that run only under a guide that lists them in its `checks`, each with what it demands. */
  checks?: Readonly<Record<string, string>>;
  /** For `tradedrop explain`: its findings and notices, and partners' codes. */
  codes: readonly CodeEntry[];
  load(): Promise<{ definition: SetDefinition }>;
}

/** Keeps the id's and the loader's exact types, from which `DataTypes` follows. */
export function setManifest<const Given extends SetManifest>(manifest: Given): Given {
  return manifest;
}
