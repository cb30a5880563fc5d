import { lambdaRuntime } from "../lib/pipeline/lambda-runtime.ts";
import { type ProcessHandler, processHandler } from "../lib/pipeline/process-handler.ts";

export const handler: ProcessHandler = processHandler(lambdaRuntime());
