const ERROR_POINTER = /^([EX]0) +([A-Z]{5,7}) *(\d{6}) +REF ?ID: ?/;
/** The examples that lose a column after `BLOCK` make it up before the application. */
const SPARE_COLUMN = /(?<=^X0 BLOCK .{24} {4}) (?=\S)/;

/**
 * An E0 or X0 record points at part of the input, whose details follow `REF ID:`. CBP's own examples space what comes
 * before that in several ways, so this puts it in the columns of the layout.
 */
export function alignErrorPointer(record: string): string {
  const inColumns = (_: string, id: string, type: string, occurrence: string): string =>
    `${id} ${type.slice(0, 6).padEnd(6)} ${occurrence} REF ID: `;
  return record.replace(ERROR_POINTER, inColumns).replace(SPARE_COLUMN, "");
}
