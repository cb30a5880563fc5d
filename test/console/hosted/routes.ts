import { hostedApp } from "../../../lib/console/hosted/handler.ts";

/** Those that need no session. Any other route that the app has, or gains, must refuse a stranger. */
const OPEN_TO_ALL = /^\/(health|assets\/[\w.]+|auth\/(sign-in|callback|sign-out|signed-out))$/;

/** Every route behind the sign-in, as the app itself lists them. `fill` gives a value for a parameter of a path. */
export function guardedRoutes(fill) {
  const { routes } = hostedApp({ stack: { resources: { consoleUrl: "https://console.example" } } }, {});
  const named = routes
    .filter(({ path }) => path !== "/*" && !OPEN_TO_ALL.test(path))
    .map(({ method, path }) => `${method === "ALL" ? "GET" : method} ${path}`);
  return [...new Set(named)].map((name) => {
    const [method, path] = name.split(" ");
    return { name, method, path: path.replace(/:\w+(\{.*?\})?\??/g, () => fill(path)) };
  });
}
