import type { Assembler } from "../../../../fixed-width/assembler.ts";
import type { DataOf } from "../../../../fixed-width/layout.ts";
import type { Place } from "../../../../report/finding.ts";
import { quote } from "../../../../report/text.ts";
import { containerCheckDigit, modulusSevenCheckDigit } from "../../../../values/check-digits.ts";
import type { FindingCode } from "./explain.ts";
import type { NOTIFICATION } from "./layouts.ts";

/** What the layouts cannot say: one of the two headers must come, and numbers must pass their check digits. */
export function checkNotification(assembler: Assembler<DataOf<typeof NOTIFICATION>>, line: number): void {
  const { data } = assembler;
  const { conveyance, inBond, containerNumber, containers = [] } = data;
  if (conveyance === undefined && inBond === undefined) {
    const message = "expected record NS05 (conveyance) or NS10 (in-bond) to start the notification, found neither";
    assembler.report({ severity: "warning", code: "record.missing", message, line, column: 1 });
  }

  function compare(label: string, number: string, expected: string | undefined, place: () => Place): void {
    if (expected === undefined || number.endsWith(expected)) return;
    const message = `${label} ${quote(number)}: expected the check digit ${expected}. Its filer may have mistyped it.`;
    assembler.report({
      severity: "warning",
      code: "status-notification.check-digit" satisfies FindingCode,
      message,
      ...place(),
    });
  }
  function checkContainer(number: string | undefined, place: () => Place): void {
    if (number?.length === 11) compare("Container", number, containerCheckDigit(number), place);
  }

  if (inBond?.number !== undefined && /^\d{9}$/.test(inBond.number)) {
    const expected = modulusSevenCheckDigit(inBond.number.slice(0, 8));
    compare("In-bond", inBond.number, expected, () => assembler.placeOf(inBond, "number"));
  }
  checkContainer(containerNumber, () => assembler.placeOf(data, "containerNumber"));
  for (const container of containers) checkContainer(container.number, () => assembler.placeOf(container, "number"));
}
