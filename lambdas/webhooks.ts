import { type WebhookHandler, webhookHandler } from "../lib/alerts/webhooks/sender.ts";
import { lambdaRuntime } from "../lib/pipeline/lambda-runtime.ts";

export const handler: WebhookHandler = webhookHandler(lambdaRuntime());
