import { normalReference, type ReferenceKind } from "./reference.ts";

/** What an item can be about: a number that documents mention, a transmission, or a kind of CBP message. */
export type SubjectKind = ReferenceKind | "batch" | "group" | "interchange" | "application";

/** The thing at stake, spelt alike by the file that opens an item and the file that closes it: `bill:QXLU77310042`. */
export type SubjectKey = `${SubjectKind}:${string}`;

/** Several parts are for a number that is unique only within another, such as a group's within its sender. */
export function subjectKey(kind: SubjectKind, ...parts: readonly string[]): SubjectKey {
  return `${kind}:${parts.join("/")}`;
}

export function subjectOfNumber(kind: ReferenceKind, number: string): SubjectKey {
  return subjectKey(kind, normalReference(kind, number));
}
