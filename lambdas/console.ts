import { type ConsoleHandler, consoleHandler } from "../lib/console/hosted/handler.ts";
import { lambdaRuntime } from "../lib/pipeline/lambda-runtime.ts";
import { SIGN_IN_VARIABLE } from "../lib/store/resources.ts";

const settings = process.env[SIGN_IN_VARIABLE];
if (settings === undefined) throw new Error(`${SIGN_IN_VARIABLE} is not set`);

export const handler: ConsoleHandler = consoleHandler(lambdaRuntime(), JSON.parse(settings));
