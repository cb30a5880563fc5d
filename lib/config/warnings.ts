import leven from "leven";
import { CODES } from "../reading/codes.ts";
import { quote } from "../report/text.ts";
import type { Config } from "./schema.ts";

/** What is allowed in a configuration but cannot be what was meant. It loads every format's codes. */
export function configWarnings({ partners }: Config): string[] {
  const known = CODES.filter(({ list }) => list === "tradedrop finding").map(({ code }) => code);
  return partners.flatMap(({ severities }, index) =>
    Object.keys(severities)
      .filter((code) => !known.includes(code))
      .map(
        (code) =>
          `partners[${index}].severities: no finding has the code ${quote(code)}, so it changes nothing. ` +
          `The nearest is "${nearest(code.toLowerCase(), known)}".`,
      ),
  );
}

/** The part before the dot is easily left out. */
function nearest(typed: string, codes: readonly string[]): string {
  const distance = (code: string): number =>
    Math.min(leven(typed, code), leven(typed, code.slice(code.indexOf(".") + 1)));
  return codes.reduce((best, code) => (distance(code) < distance(best) ? code : best));
}
