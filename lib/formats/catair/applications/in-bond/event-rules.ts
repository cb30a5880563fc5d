import { isGiven } from "../../../../fixed-width/rules.ts";
import { isAirWaybill } from "./content.ts";
import type { InBondRules } from "./field-rules.ts";
import type { InBondEvent } from "./structure.ts";

/** Each conditional field, the action codes that need it, and CBP's code for its absence. */
const NEEDED: readonly (readonly [keyof InBondEvent, string, string])[] = [
  ["inBondNumber", "1357AZ", "032"],
  ["issuer", "2367", "137"],
  ["billNumber", "2367", "156"],
  ["containerNumber", "37", "305"],
  ["port", "123Z", "033"],
  ["carrierCode", "A", "009"],
  ["bondedCarrierId", "AZ", "109"],
  ["city", "A", "192"],
];

/** Every rule of a WP that the file alone decides. */
export function checkEvent(event: InBondEvent, rules: InBondRules, transmittedOn: string | undefined): void {
  const action = event.action?.code ?? "none";
  for (const [key, actions, cbpCode] of NEEDED) {
    if (actions.includes(action)) rules.errors.require(event, key, `for action ${action}`, cbpCode);
  }
  rules.inBondNumber(event, "inBondNumber", true);
  rules.billNumbers(event, event.issuer === undefined);
  rules.container(event);
  rules.port(event, "port");
  rules.bondedCarrierId(event);
  if (event.city !== undefined) rules.errors.require(event, "state", "with a city", "193");
  if (event.exportMode !== undefined) rules.errors.require(event, "exportConveyance", "with an export mode", "323");
  if (event.exportConveyance !== undefined)
    rules.errors.require(event, "exportMode", "with an export conveyance", "138");
  if ("37".includes(action)) {
    rules.shape(event, "containerNumber", /^(?!NC$)/, "a container (report loose freight by bill or in-bond)", "041");
  }
  if (isAirWaybill(event))
    rules.shape(event, "action", /[^37A]/, "an action that applies to air: 1, 2, 5, 6 or Z", "045");
  else if ("123".includes(action)) checkArrivalPlace(event, rules);
  if (transmittedOn !== undefined && event.date !== undefined && event.date > transmittedOn) {
    const expected = `a date no later than the batch's, ${transmittedOn}`;
    rules.warnings.field(event, "date", "in-bond.unusual", expected);
  }
}

/** Air needs no FIRMS code, and a bare in-bond number does not say how the goods came. */
function checkArrivalPlace(event: InBondEvent, rules: InBondRules): void {
  if (isGiven(event, "firmsCode")) return;
  const isSurface = (event.issuer ?? event.containerNumber) !== undefined || event.inBondNumber?.startsWith("V");
  const expected = "a value for an arrival, unless the goods came by air";
  if (isSurface) rules.errors.field(event, "firmsCode", "field.missing", expected, "157");
  else rules.warnings.field(event, "firmsCode", "in-bond.unusual", expected, "157");
}
