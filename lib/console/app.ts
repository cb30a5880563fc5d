import { type Context, type Handler, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { UsageError } from "../report/usage-error.ts";
import type { Clock } from "../runtime/runtime.ts";
import { readConfig } from "../store/objects.ts";
import type { Stack } from "../store/stack.ts";
import { ASSETS } from "./assets/index.ts";
import { ownPagesOnly, signedInOnly, strictHeaders } from "./guard.ts";
import { accountPage, accountsPage } from "./pages/accounts.ts";
import { checkPage, checkUpload } from "./pages/check.ts";
import { downloadReport, filePage, redrive, replay } from "./pages/file.ts";
import { documentsTab } from "./pages/file-documents.ts";
import { sentTab } from "./pages/file-sent.ts";
import { sourceTab } from "./pages/file-source.ts";
import { filesPage } from "./pages/files.ts";
import { searchPage } from "./pages/search.ts";
import { resolve, todayPage } from "./pages/today.ts";
import { Problem } from "./problem.ts";
import { type Answer, problemPage, renderPage } from "./views/layout.ts";
import type { Visit } from "./visit.ts";

type Route = (visit: Visit, request: Request) => Answer | Promise<Answer>;

const PAGES: Readonly<Record<string, Route>> = {
  "/": todayPage,
  "/files": filesPage,
  "/files/:id": (visit) => filePage(visit, sourceTab),
  "/files/:id/documents": (visit) => filePage(visit, documentsTab),
  "/files/:id/sent": (visit) => filePage(visit, sentTab),
  "/files/:id/report.json": downloadReport,
  "/search": searchPage,
  "/accounts": accountsPage,
  "/accounts/:account": accountPage,
  "/check": checkPage,
};

const CHANGES: Readonly<Record<string, Route>> = {
  "/files/:id/replay": replay,
  "/files/:id/redrive": redrive,
  "/items/:id/resolve": resolve,
};

const FORM_BYTES = 64 * 1024;

export interface AppOptions {
  stack: Stack;
  clock: Pick<Clock, "now">;
  onError?(error: Error): void;
  port: number;
  token: string;
}

export function createApp({ stack, clock, onError, port, token }: AppOptions): Hono {
  const serve =
    (route: Route): Handler =>
    async (c): Promise<Response> => {
      const config = await readConfig(stack);
      const { timeZone } = config.followUp;
      const answer = await route({ stack, config, now: clock.now(), timeZone, parameters: parametersOf(c) }, c.req.raw);
      if (answer instanceof Response) return c.newResponse(answer.body, answer);
      return "redirect" in answer ? c.redirect(answer.redirect, 303) : c.html(renderPage(answer, timeZone));
    };
  const smallForm = bodyLimit({
    maxSize: FORM_BYTES,
    onError: () => Promise.reject(new Problem(413, "The form is too large", "Go back, shorten it and send it again.")),
  });

  const app = new Hono();
  app.use(strictHeaders, ownPagesOnly(port));
  // They hold no data, and the page that asks for the token needs them.
  for (const { path, type, body } of Object.values(ASSETS))
    app.get(path, (c) => c.body(body, 200, { "Content-Type": type }));
  app.use(signedInOnly(port, token));
  for (const [path, route] of Object.entries(PAGES)) app.get(path, serve(route));
  for (const [path, route] of Object.entries(CHANGES)) app.post(path, smallForm, serve(route)).all(path, refuseMethod);
  app.post("/check", serve(checkUpload));

  app.notFound((c) => showProblem(c, new Problem(404, "There is no such page", "Check the address for a slip.")));
  app.onError((error, c) => {
    if (error instanceof Problem) return showProblem(c, error);
    if (error instanceof UsageError) return showProblem(c, new Problem(400, "That could not be done", error.message));
    onError?.(error);
    const remedy = "Check that the stack is running and that your AWS sign-in has not expired, then reload.";
    return showProblem(c, new Problem(500, "This page could not be shown", `${remedy} The fault: ${error.message}`));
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
