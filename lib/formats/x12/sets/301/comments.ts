import type { Coded } from "../../../../report/report.ts";
import type { Codes } from "../../definitions/segment.ts";
import { BOOKING_COMMENTS, type Vocabulary } from "../../dictionary/inttra-codes.ts";
import type { Node } from "../../tree.ts";
import type { REMARKS } from "./structure.ts";

export interface Comment {
  text?: string;
  moreText?: string;
}

/** A comment whose code, if it has one, has moved from its text to `kind`. */
export type Decoded<Sent extends Comment = Comment> = Sent & { kind?: Coded };

/** The guides print the dash as a hyphen and as an en dash, and senders copy both. */
const PREFIXED = /^(\w{3}) ?[-–] *(.*)$/s;

export function known(codes: Codes, code: string): Coded | undefined {
  return Object.hasOwn(codes, code) ? { code, meaning: codes[code] } : undefined;
}

/** Parts an element into its code and what follows it. */
export function splitCode(text: string, { prefixes, words }: Vocabulary): { kind?: Coded; rest: string } {
  const whole = known(words, text) ?? known(prefixes, text);
  if (whole !== undefined) return { kind: whole, rest: "" };
  const [, prefix = "", rest = ""] = PREFIXED.exec(text) ?? [];
  const kind = known(prefixes, prefix);
  return kind === undefined ? { rest: text } : { kind, rest };
}

/** `AAI-TEXT` and `AAI*TEXT` give the same: INTTRA's guide shows both. */
export function decode<Sent extends Comment>(comment: Sent, vocabulary: Vocabulary): Decoded<Sent> {
  const { kind, rest } = splitCode(comment.text ?? "", vocabulary);
  if (kind === undefined) return comment;
  if (rest !== "") return { kind, ...comment, text: rest };
  const { text: _code, moreText, ...others } = comment;
  return { kind, ...others, ...(moreText !== undefined && { text: moreText }) } as Decoded<Sent>;
}

export function wholeText({ text, moreText }: Comment): string | undefined {
  return text !== undefined && moreText !== undefined ? `${text} ${moreText}` : (text ?? moreText);
}

export function textOf(comments: readonly Decoded[] | undefined, code: string): string | undefined {
  return wholeText(comments?.find(({ kind }) => kind?.code === code) ?? {});
}

export function decodeRemark(remark: Node<typeof REMARKS>): Decoded {
  return decode({ text: remark.value("text"), moreText: remark.value("moreText") }, BOOKING_COMMENTS);
}
