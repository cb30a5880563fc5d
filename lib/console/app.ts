import { type Context, type Handler, Hono, type MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { UsageError } from "../report/usage-error.ts";
import type { Clock } from "../runtime/runtime.ts";
import { readConfig } from "../store/objects.ts";
import { CONSOLE_HEALTH_PATH } from "../store/resources.ts";
import { ASSETS } from "./assets/index.ts";
import { adminsOnly, type Guarded, ownPagesOnly, strictHeaders } from "./guard.ts";
import { Problem } from "./problem.ts";
import { ADMIN_CHANGES, CHANGES, PAGES, type Route, UPLOADS } from "./routes.ts";
import { problemPage, renderPage } from "./views/layout.ts";
import type { Visit } from "./visit.ts";

const FORM_BYTES = 64 * 1024;
/** Or each page would cost three more invocations. */
const CACHED_BRIEFLY = { "Cache-Control": "max-age=300" };

/** All that differs between the console on someone's own machine and the hosted one. */
export interface AppOptions extends Pick<Visit, "stack" | "isHosted" | "reloadConfig"> {
  clock: Pick<Clock, "now">;
  /** Where it answers. */
  origins: readonly string[];
  /** Its own routes, and then a middleware that names the user or refuses the request. */
  signIn: Hono<Guarded>;
  /** What every request runs within. */
  limits?: readonly MiddlewareHandler<Guarded>[];
  /** Hears of a fault that is not the visitor's, and gives what to tell them. */
  explainFault(error: Error, c: Context): string;
}

export function createApp(options: AppOptions): Hono<Guarded> {
  const { stack, isHosted, reloadConfig, clock, origins, signIn, limits = [], explainFault } = options;
  const serve =
    (route: Route): Handler<Guarded> =>
    async (c): Promise<Response> => {
      const { user, config = await readConfig(stack) } = c.var;
      const { timeZone } = config.followUp;
      const [now, parameters] = [clock.now(), parametersOf(c)];
      const visit: Visit = { stack, config, now, timeZone, parameters, user, isHosted, reloadConfig };
      const answer = await route(visit, c.req.raw);
      if (answer instanceof Response) return c.newResponse(answer.body, answer);
      return "redirect" in answer ? c.redirect(answer.redirect, 303) : c.html(renderPage(answer, visit));
    };
  const smallForm = bodyLimit({
    maxSize: FORM_BYTES,
    onError: () => Promise.reject(new Problem(413, "The form is too large", "Go back, shorten it and send it again.")),
  });

  const app = new Hono<Guarded>();
  app.use(strictHeaders(isHosted), ownPagesOnly(origins), ...limits);
  // These hold no data, and the page that asks someone to sign in needs the assets.
  app.get(CONSOLE_HEALTH_PATH, (c) => c.body(null, 204));
  for (const { path, type, body } of Object.values(ASSETS))
    app.get(path, (c) => c.body(body, 200, { "Content-Type": type, ...(isHosted && CACHED_BRIEFLY) }));

  app.route("/", signIn);
  for (const [path, route] of Object.entries(PAGES)) app.get(path, serve(route));
  for (const path of Object.keys(ADMIN_CHANGES)) app.post(path, adminsOnly);
  for (const [path, route] of Object.entries({ ...CHANGES, ...ADMIN_CHANGES }))
    app.post(path, smallForm, serve(route)).all(path, refuseMethod);
  for (const [path, route] of Object.entries(UPLOADS)) app.post(path, serve(route));

  app.notFound((c) => showProblem(c, new Problem(404, "There is no such page", "Check the address for a slip.")));
  app.onError((error, c) => {
    if (error instanceof Problem) return showProblem(c, error);
    if (error instanceof UsageError) return showProblem(c, new Problem(400, "That could not be done", error.message));
    return showProblem(c, new Problem(500, "This page could not be shown", explainFault(error, c)));
  });
  return app;
}

function parametersOf(c: Context): Visit["parameters"] {
  const given: Record<string, string> = { ...c.req.query(), ...c.req.param() };
  return Object.fromEntries(Object.entries(given).map(([name, value]) => [name, value.trim() || undefined]));
}

function refuseMethod(c: Context): Response {
  c.header("Allow", "POST");
  return showProblem(
    c,
    new Problem(405, "Nothing was changed", "A link cannot change anything. Use the page's button."),
  );
}

function showProblem(c: Context, problem: Problem): Response {
  return c.html(renderPage(problemPage(problem)), problem.status);
}
