import type { KeyOf, Submission } from "../../../fixed-width/rules.ts";
import { checkEntryNumber } from "../../../trade/customs/entry-number.ts";

/** `number` is the filer code and the eight digits, which some records keep in two fields. */
export function checkEntry<Part extends object>(
  { errors, assembler }: Submission<"entry.malformed">,
  part: Part,
  key: KeyOf<Part>,
  number: string,
  cbpCode: string,
): void {
  if (/^[A-Z\d]{3}\d{8}$/.test(number)) {
    const finding = checkEntryNumber(number, assembler.placeOf(part, key));
    if (finding) assembler.report({ ...finding, cbpCode });
  } else {
    const expected = "an entry number: seven digits and a check digit after the filer code, with no hyphens";
    errors.field(part, key, "entry.malformed", expected, cbpCode);
  }
}
