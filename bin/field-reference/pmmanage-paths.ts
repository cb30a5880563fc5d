import type { Field } from "../../lib/fixed-width/fields.ts";
import { shapeMonth } from "../../lib/formats/pmmanage/data.ts";

/** A month's data is shaped unlike its records, so a field's path is found by sending one value through the shaping. */
export function pmmanagePath({ key, type }: Field): string | undefined {
  const account = /^(\w+Account)(?:Start|End)$/.exec(key)?.[1];
  if (account !== undefined) return account;
  const tracer = type === "count" ? 7 : "7";
  return pathTo(tracer, shapeMonth({ [key]: tracer, sets: [{ [key]: tracer }] }))?.slice(1);
}

function pathTo(tracer: unknown, value: unknown): string | undefined {
  if (value === tracer) return "";
  if (typeof value !== "object" || value === null) return undefined;
  for (const [key, child] of Object.entries(value)) {
    const rest = pathTo(tracer, child);
    if (rest !== undefined) return `${Array.isArray(value) ? "[]" : `.${key}`}${rest}`;
  }
  return undefined;
}
