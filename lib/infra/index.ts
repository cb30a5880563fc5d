export { loadConfig } from "../config/load.ts";
export type { ConfigInput } from "../config/schema.ts";
export type { BucketNames } from "./existing-buckets.ts";
export type { HandlerName, OptionalHandlerName } from "./handler.ts";
export { Tradedrop, type TradedropProps } from "./tradedrop.ts";
