// Written by `npm run docs`. It is for checking guides: a file loads only its own sets.
export { definition as SET_214 } from "./214/index.ts";
export { definition as SET_301 } from "./301/index.ts";
export { definition as SET_309 } from "./309/index.ts";
export { definition as SET_310 } from "./310/index.ts";
export { definition as SET_315 } from "./315/index.ts";
export { definition as SET_322 } from "./322/index.ts";
export { definition as SET_323 } from "./323/index.ts";
export { definition as SET_350 } from "./350/index.ts";
export { definition as SET_355 } from "./355/index.ts";
export { definition as SET_810 } from "./810/index.ts";
export { definition as SET_824 } from "./824/index.ts";
export { definition as SET_830 } from "./830/index.ts";
export { definition as SET_850 } from "./850/index.ts";
export { definition as SET_855 } from "./855/index.ts";
export { definition as SET_856 } from "./856/index.ts";
export { definition as SET_862 } from "./862/index.ts";
export { definition as SET_997, definition999 as SET_999 } from "./997/index.ts";
