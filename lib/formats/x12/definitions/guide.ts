/**
 * One partner's rules for one transaction set, as plain data: users write the same shape in JSON.
 * A guide only validates. Business data always comes from the set's own definition.
 */
export interface Guide {
  $schema?: string;
  name: string;
  title?: string;
  /** ST01. */
  set: string;
  /** The values allowed in the envelope, with spaces between: `{ GS01: "QO QQ" }`. */
  envelope?: Record<string, string>;
  /** The names of rules that tables cannot express, from those that the set declares: `["sixty-day-window"]`. */
  checks?: readonly string[];
  /** Everything between ST and SE, in order. A segment left out is not used. */
  segments: GuideSegment[];
}

export interface GuideSegment {
  id: string;
  /** For messages. The default is the title in the set's definition. */
  title?: string;
  /** Of the segment or, if it starts one, of the loop. */
  usage: "M" | "O";
  /** Uses of the segment, or repeats of the loop. The default is 1. */
  max?: number | ">1";
  /** `N101 = SH CN`: this entry is for those qualifiers only. Neighbours with one id may then come in any order. */
  when?: string;
  /**
   * One element a line: `B403: "O ID 1/2"`, and with a code list `"O ID 1/2 = A AC VD"`.
   * A composite is given by its components: `"UIT01-01": "M ID 2/2"`. An element left out is not used.
   */
  elements: Record<string, string>;
  /** Such as `P0708`. */
  rules?: string[];
  /** The rest of the loop that this segment starts. */
  loop?: GuideSegment[];
}

/** A guide that states only how it differs from a built-in guide, or from a set's own definition. */
export interface GuideExtension extends Pick<Guide, "$schema" | "name" | "title" | "checks"> {
  /** A built-in guide's name, or a set's id. */
  extend: string;
  set?: string;
  /** Null allows any value. */
  envelope?: Record<string, string | null>;
  segments?: SegmentChange[];
}

/** Changes every entry at its level that has this id, or the one for the qualifiers in `when`. */
export interface SegmentChange extends Pick<GuideSegment, "id" | "title" | "max" | "when" | "rules"> {
  /** Adds an entry instead, after the one with this id, or at the "start". */
  after?: string;
  /** N takes the entry out. */
  usage?: "M" | "O" | "N";
  /** A whole line, a requirement, codes after `+`, `-` or `=`, or null for an element that is not used. */
  elements?: Record<string, string | null>;
  loop?: SegmentChange[];
}

export function isExtension(guide: unknown): boolean {
  return typeof guide === "object" && guide !== null && "extend" in guide;
}
