// Every set that we read: one line for each folder.

export * from "./214/manifest.ts";
export * from "./301/manifest.ts";
export * from "./309/manifest.ts";
export * from "./310/manifest.ts";
export * from "./315/manifest.ts";
export * from "./322/manifest.ts";
export * from "./323/manifest.ts";
export * from "./350/manifest.ts";
export * from "./355/manifest.ts";
export * from "./810/manifest.ts";
export * from "./824/manifest.ts";
export * from "./830/manifest.ts";
export * from "./850/manifest.ts";
export * from "./855/manifest.ts";
export * from "./856/manifest.ts";
export * from "./862/manifest.ts";
export * from "./997/manifest.ts";
