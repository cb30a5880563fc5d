import { core } from "zod";
import { printable } from "../../report/text.ts";
import { UsageError } from "../../report/usage-error.ts";
import { setOfGuide } from "./catalogue.ts";
import { guideSchema } from "./guide-schema.ts";

/** Checks a built-in guide's name, or the content of a user's JSON file, which `origin` names in errors. */
export function checkGuide(guide: unknown, origin: string = "The guide"): void {
  if (typeof guide === "string") {
    setOfGuide(guide);
    return;
  }
  const result = guideSchema.safeParse(guide);
  if (result.success) return;
  const problems = result.error.issues.map(({ path, message }) =>
    printable(`  ${core.toDotPath(path) || "(top level)"}: ${message}`),
  );
  throw new UsageError(`${origin} is not valid:\n${problems.join("\n")}`);
}
