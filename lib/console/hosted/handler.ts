import type { Context, Hono } from "hono";
import { handle } from "hono/aws-lambda";
import type { Runtime } from "../../runtime/runtime.ts";
import type { SignInSettings } from "../../store/resources.ts";
import { createApp } from "../app.ts";
import type { Guarded } from "../guard.ts";
import { GATEWAY_LIMITS } from "./limits.ts";
import { Provider } from "./provider.ts";
import { providerSignIn } from "./sign-in.ts";

export type ConsoleHandler = ReturnType<typeof handle>;

export function hostedApp(runtime: Runtime, settings: SignInSettings): Hono<Guarded> {
  const { stack, clock, telemetry } = runtime;
  const site = stack.resources.consoleUrl;
  if (site === undefined) throw new Error("The stack's resources have no consoleUrl");
  return createApp({
    stack,
    clock,
    isHosted: true,
    origins: [site],
    signIn: providerSignIn({ stack, clock, telemetry, provider: new Provider(settings, site) }),
    limits: GATEWAY_LIMITS,
    // AWS's messages name the account and its resources, so they stay in the log.
    explainFault(error: Error, c: Context): string {
      const requestId = c.env?.requestContext?.requestId;
      telemetry.error("Page failed", { requestId, path: c.req.path, error });
      return `Reload to try again. If it keeps failing, ask whoever runs tradedrop to look for ${requestId} in the console's log.`;
    },
  });
}

/** Answers API Gateway's events. Every body goes as base64, whose size, unlike escaped JSON's, is known beforehand. */
export function consoleHandler(runtime: Runtime, settings: SignInSettings): ConsoleHandler {
  return handle(hostedApp(runtime, settings), { isContentTypeBinary: () => true });
}
