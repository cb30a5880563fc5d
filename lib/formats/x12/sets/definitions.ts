// Every set's definition at once, for checking guides: a configuration is read without waiting. Files load sets on demand.
export { definition as SET_301 } from "./301/index.ts";
export { definition as SET_309 } from "./309/index.ts";
export { definition as SET_310 } from "./310/index.ts";
export { definition as SET_315 } from "./315/index.ts";
export { definition as SET_323 } from "./323/index.ts";
export { definition as SET_355 } from "./355/index.ts";
export { definition as SET_862 } from "./862/index.ts";
export { definition as SET_997, definition999 as SET_999 } from "./997/index.ts";
