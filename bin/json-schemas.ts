import { z } from "zod";
import { configSchema } from "../lib/config/schema.ts";
import { extensionSchema, guideSchema } from "../lib/formats/x12/guides/schema.ts";

/** The files in `schemas/`, by name. Editors know draft 7 best. */
export function jsonSchemas(): Map<string, string> {
  const text = (title: string, schema: z.ZodType): string =>
    `${JSON.stringify({ title, ...z.toJSONSchema(schema, { io: "input", target: "draft-7" }) }, null, 2)}\n`;
  return new Map([
    ["config.schema.json", text("A tradedrop configuration", configSchema)],
    ["guide.schema.json", text("A tradedrop X12 guide", z.union([guideSchema, extensionSchema]))],
  ]);
}
