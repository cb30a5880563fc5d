// Every set that we read: one line for each folder.
export * from "./301/manifest.ts";
export * from "./309/manifest.ts";
export * from "./310/manifest.ts";
export * from "./315/manifest.ts";
export * from "./323/manifest.ts";
export * from "./355/manifest.ts";
export * from "./862/manifest.ts";
export * from "./997/manifest.ts";
