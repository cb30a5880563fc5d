/**
 * INTTRA's booking state matrix, as the moves it marks "not allowed". Those it marks "ignored", such as a second
 * decline, do no harm and so pass.
 */
const FORBIDDEN: ReadonlyMap<string, readonly string[]> = new Map([
  ["requested", ["requested", "amended"]],
  ["amended", ["requested", "amended"]],
  ["cancelled", ["requested", "amended", "pending", "confirmed", "replaced"]],
  ["pending", ["requested"]],
  ["confirmed", ["requested", "pending"]],
  ["declined", ["requested", "amended", "pending", "confirmed", "replaced"]],
  ["replaced", ["requested", "amended", "pending", "confirmed", "declined", "replaced"]],
]);

/** To INTTRA a conditional acceptance is a confirmation with changes. */
function inMatrix(state: string): string {
  return state === "conditionally accepted" ? "confirmed" : state;
}

/**
 * Whether a booking may go from one state to another. Any first state is allowed, because the request that
 * came before it went to the carrier and not to us. So is a state that the matrix does not know.
 */
export function isAllowedTransition(from: string | undefined, to: string): boolean {
  return from === undefined || !FORBIDDEN.get(inMatrix(from))?.includes(inMatrix(to));
}
