import { type CodeOf, ourCodes } from "./code-entry.ts";

const RESEND = "Ask the sender to send the file again.";
const SPLIT = "Ask the sender to send it as several smaller files.";
const NOTHING = "Nothing needs doing.";
const CORRECT = "Correct the field at the line and column given, and send the file again.";

/** The findings that any format can raise. */
// biome-ignore format: one code a line
export const CODES = ourCodes("finding", [
  ["file.empty", "The file or zip has nothing in it", RESEND],
  ["file.unknown-format", "The file is in no format that we read", "Ask for the file as the sender's system wrote it."],
  ["file.format-not-allowed", "The partner may not send this format", "Add it to the partner's formats, and replay the file."],
  ["file.no-documents", "The file has an envelope but no documents", "Ask the sender whether any were meant."],
  ["file.damaged-archive", "The gzip or zip is cut off or damaged", "Ask the sender to send it again, in binary mode."],
  ["file.encrypted-archive", "The zip is protected by a password", "Ask the sender to send it without one."],
  ["file.unsupported-archive", "The zip uses an unusual compression method", "Ask the sender to use Deflate."],
  ["file.encoding", "The file was read as UTF-16, Windows-1252 or EBCDIC", NOTHING],
  ["file.doubtful-encoding", "The file mixes encodings, or is in one that we do not read", "Check its names, and ask for UTF-8."],
  ["file.padding", "NULs, a Ctrl-Z or a repeated byte-order mark were ignored", NOTHING],
  ["file.no-line-ends", "The records have no line ends, and were cut by their width", NOTHING],
  ["file.title", "A title above the first record was skipped", NOTHING],
  ["file.skipped-data", "A skipped line looks like a damaged record", "Look at that line in the original file, and ask for a resend if it is one."],
  ["limit.file-size", "The file is too large", SPLIT],
  ["limit.expanded-size", "The archive expands too far", SPLIT],
  ["limit.archive-entries", "The zip holds too many files", SPLIT],
  ["limit.archive-depth", "Archives are nested too deep", "Ask the sender to put the files in one plain zip."],
  ["limit.record-length", "A record or segment is too long", "Ask the sender to check the file's line ends and delimiters."],
  ["limit.document-size", "One document is too large", "Ask the sender to send it as several documents."],
  ["limit.findings", "There are more findings than can be listed", "Fix those listed, then check the file again."],
  ["field.missing", "A required field is blank", CORRECT],
  ["field.not-numeric", "A number has something other than digits, or too few of them", CORRECT],
  ["field.bad-character", "A field has a character that it may not hold", CORRECT],
  ["field.bad-date", "A date is not a real one, or not in the form required", CORRECT],
  ["field.bad-time", "A time is not a real one, or not in the form required", CORRECT],
  ["field.bad-flag", "A field that takes Y or N has something else", CORRECT],
  ["field.not-allowed", "A field that must be blank here has a value", "Blank it, or correct the code that rules it out."],
  ["field.not-right-justified", "An amount stops short of its last column", "Move it right, and pad it on the left with spaces or zeros."],
  ["field.unknown-code", "A code is not in its list", "Check the code against the current specification."],
  ["field.wrong-constant", "A field with one fixed value has another", CORRECT],
  ["field.data-in-filler", "Columns that should be blank hold something", "Check whether the fields before them have shifted."],
  ["record.too-long", "A record runs past its last column", "Look for a field that is too wide, or a missing line end."],
  ["record.uncertain-columns", "It is unclear how a record counts its accented letters", "Check the fields after the first accent, and ask for records padded to their full width."],
  ["record.missing", "A required record is missing", "Add the record that the message names."],
  ["record.out-of-order", "A record comes after one that it should precede", "Put the records in the specification's order."],
  ["record.too-many", "A record is repeated more often than allowed", "Remove the extra records, or split the document."],
  ["record.unexpected", "A record is repeated, or lacks the record it belongs under", "Remove the repeat, or add the missing record."],
  ["record.unknown", "A record is of no known type", "Check its first columns, and look for a line end inside the record before it."],
  ["sender.not-allowed", "The sender's id is not one of this partner's", "If the id is theirs, add it to the partner's senderIds and replay the file."],
  ["receiver.not-allowed", "The file is addressed to someone else", "If the id is yours, add it to the partner's receiverIds and replay the file. If not, tell the sender."],
]);

export type CommonCode = CodeOf<typeof CODES>;
