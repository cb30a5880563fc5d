/** The parsers, with no AWS imports. The construct is in `tradedrop/cdk`. */

export type { ReadOptions, Stamp } from "./formats/format.ts";
export { type Source, sourceFromBytes } from "./intake/source.ts";
export { unpack } from "./intake/unpack.ts";
export { type CheckOptions, check } from "./reading/check.ts";
export { acceptedDocuments, type DataTypes } from "./reading/data-types.ts";
export * from "./reading/former-names.ts";
export { type DocumentBatch, readDocuments, type SecondReading } from "./reading/read.ts";
export { type FileVerdict, validateFile } from "./reading/validate.ts";
export type { Finding, Place, Severity } from "./report/finding.ts";
export { LIMITS } from "./report/limits.ts";
export type { ItemChange, Notice } from "./report/notice.ts";
export type { Reference, ReferenceKind } from "./report/reference.ts";
export type * from "./report/report.ts";
