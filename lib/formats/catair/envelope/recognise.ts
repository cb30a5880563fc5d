/** Tells the envelope's records from an application's, by shape: their first letter alone proves nothing. */

export type ControlId = "A" | "B" | "Y" | "Z";

const DATE = String.raw`(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])\d\d`;
/** A port and a filer code, or a transmitter's site and id. */
const PARTY = String.raw`\d{4}[A-Z\d]{3}`;
const APPLICATION = String.raw`[A-Z$%][A-Z\d]`;
const GAP = "(?: {5}| *$)";
/** The wording tells an EA, EB, EY or EZ record from a title that starts with those letters. */
const CONTROL_ERROR = "E[ABYZ][ -`]{0,34}(?:INVALID|ERROR|MISSING|MATCH|REJECT| NOT )[ -`]*$";

/** AES has A, B and Y records too, but spaces follow its A, and its B and Y have digits in columns 11-12. */
const UNMISTAKABLE = new RegExp(
  `(?:^|(?<=^.{80}))(?:${[
    `A${PARTY}.{6}${DATE}${GAP}`,
    `B[ \\d]{2}${PARTY}(?:${APPLICATION}${GAP}|PF[PF]|MS[PF])`,
    `Y[ \\d]{2}${PARTY}${APPLICATION}\\d{5}${GAP}`,
    "B {78}B",
    "X1RF999 ",
    CONTROL_ERROR,
  ].join("|")})`,
  "m",
);

export function findControlRecord(head: string): number | undefined {
  return UNMISTAKABLE.exec(head)?.index;
}

const BATCH_CONTROL = new RegExp(`^(?:[AZ]${PARTY}(?:.{6}(?:\\d{6}| {6}) {5}|.{0,6} *$|.{6}\\d{6} *$)|Z(?: {19}| *$))`);
/** Other applications have details B1 and B2, and CBP often writes 00 or 01 after a header's B. */
const BLOCK_CONTROL = new RegExp(`^(?:[BY](?:  | *$|0\\d${PARTY}${APPLICATION})|Y\\d\\d${PARTY}${APPLICATION})`);

/** The id of a control record that is sound enough to be known even among records we have no layouts for. */
export function controlId(record: string): ControlId | undefined {
  const first = record[0];
  if (first === "B" || first === "Y") return BLOCK_CONTROL.test(record) ? first : undefined;
  if (first === "A" || first === "Z") return BATCH_CONTROL.test(record) ? first : undefined;
  return undefined;
}

const SLIPPED_BATCH_CONTROL = new RegExp(`^\\W*([AZ]) *${PARTY}`, "i");
const SLIPPED_BLOCK_CONTROL = new RegExp(`^\\W*([BY])(?:\\d\\d| *)${PARTY}${APPLICATION}`, "i");
const NAMELESS_BATCH_CONTROL = new RegExp(`^.{0,8}?${PARTY}(?:\\S{6}| {6})${DATE}${GAP}`, "i");

/** What a record that is no application's was probably meant to be, though it has slipped or been lower-cased. */
export function slippedControlId(record: string): ControlId | undefined {
  const letter = (SLIPPED_BATCH_CONTROL.exec(record) ?? SLIPPED_BLOCK_CONTROL.exec(record))?.[1];
  return letter?.toUpperCase() as ControlId | undefined;
}

/** The shape of an A or Z that has lost its id. A detail made of numbers can have it too, so it is only a sign. */
export function isNamelessBatchControl(record: string): boolean {
  return NAMELESS_BATCH_CONTROL.test(record) && !SLIPPED_BATCH_CONTROL.test(record);
}

/** How the first detail of an application that we read begins, for a file that has lost its A and B. */
const FIRST_DETAIL = new RegExp(`^(?:(?:05|10|30|E1)[A-Z\\d]|W[RSNO]\\d|[EX]0 |X1[ R]F|${CONTROL_ERROR})`);

export function isFirstRecord(record: string): boolean {
  const isNamed = (controlId(record) ?? slippedControlId(record)) !== undefined;
  return isNamed || isNamelessBatchControl(record) || FIRST_DETAIL.test(record);
}

const SURE_REJECT = new RegExp(`^(?:X0(?: +(?:BLOCK|TRNACT) | *$)|X1[ R]F[A-Z\\d]{3}|${CONTROL_ERROR})`);

/** A record of a batch reject that no application's own could be taken for. */
export function isSureReject(record: string): boolean {
  return SURE_REJECT.test(record);
}

const BLOCK_FIELDS = new RegExp(`${PARTY}${APPLICATION}`, "i");

/** Puts a B or Y that has slipped or been lower-cased back in its columns. */
export function restoreColumns(id: "B" | "Y", record: string): string {
  const at = record.slice(0, 20).search(BLOCK_FIELDS);
  const isInPlace = record.startsWith(id) && BLOCK_FIELDS.test(record.slice(3, 12));
  return at < 0 || isInPlace ? record : `${id}  ${record.slice(at).toUpperCase()}`;
}

/** With less around it to go by, six digits are taken for an amount. */
const EMBEDDED_PASSWORD = new RegExp(
  [
    `(?<=[AZ]${PARTY})\\S{6}(?=${DATE}${GAP})`,
    `(?<=[AZ]${PARTY})(?!\\d{6})\\S{6}(?= {11}| *$)`,
    `(?<=^.{0,8}${PARTY})(?!\\d{6})\\S{6}(?=${DATE}${GAP})`,
  ].join("|"),
  "gi",
);

/** What every such password stands in. It is far quicker to look for, and few records have it. */
const MAY_HAVE_PASSWORD = new RegExp(`[AZ]${PARTY}\\S{6}|${PARTY}\\S{6}\\d{6}`, "i");

/** Masks the password of any A or Z record that has run into this text. It may hit other text of the same shape. */
export function maskEmbeddedPasswords(text: string): string {
  return MAY_HAVE_PASSWORD.test(text) ? text.replace(EMBEDDED_PASSWORD, "******") : text;
}
