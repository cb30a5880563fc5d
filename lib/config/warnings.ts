import leven from "leven";
import { quote } from "../report/text.ts";
import { FINDING_CODES } from "./finding-codes.ts";
import type { Config } from "./schema.ts";

/** What is allowed in a configuration but cannot be what was meant. */
export function configWarnings({ partners }: Config): string[] {
  return partners.flatMap(({ severities }, index) =>
    Object.keys(severities)
      .filter((code) => !FINDING_CODES.includes(code))
      .map(
        (code) =>
          `partners[${index}].severities: no finding has the code ${quote(code)}, so it changes nothing. ` +
          `The nearest is "${nearest(code.toLowerCase(), FINDING_CODES)}".`,
      ),
  );
}

/** The part before the dot is easily left out. */
function nearest(typed: string, codes: readonly string[]): string {
  const distance = (code: string): number =>
    Math.min(leven(typed, code), leven(typed, code.slice(code.indexOf(".") + 1)));
  return codes.reduce((best, code) => (distance(code) < distance(best) ? code : best));
}
