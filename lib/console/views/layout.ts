import { SIGN_IN_PATHS } from "../../store/resources.ts";
import { ASSETS } from "../assets/index.ts";
import type { Problem } from "../problem.ts";
import type { Visit } from "../visit.ts";
import { type Content, type Html, html } from "./html.ts";
import { link } from "./links.ts";

const SECTIONS = {
  Inbox: "/",
  Files: "/files",
  Partners: "/partners",
  Search: "/search",
  Accounts: "/accounts",
  "Check a file": "/check",
};

export interface Page {
  title: string;
  section?: keyof typeof SECTIONS;
  content: Content;
  /** It is waiting for something, and reloads by itself. */
  isWaiting?: boolean;
}

export type Answer = Page | { redirect: string } | Response;

export function renderPage({ title, section, content, isWaiting }: Page, visit?: Visit): string {
  const timeZone = visit?.timeZone;
  const sections = Object.entries(SECTIONS).map(
    ([name, path]) => html`<a href="${path}" ${name === section && html`aria-current="page"`}>${name}</a>`,
  );
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  ${isWaiting && html`<meta http-equiv="refresh" content="2">`}
  <title>${title} · tradedrop</title>
  <link rel="icon" href="${ASSETS.icon.path}">
  <link rel="stylesheet" href="${ASSETS.styles.path}">
  <script type="module" src="${ASSETS.script.path}"></script>
</head>
<body>
  <a class="skip" href="#main">Skip to the content</a>
  <header class="masthead"><div>
    <span class="brand"><img src="${ASSETS.icon.path}" alt="" width="20" height="20">tradedrop</span>
    <nav aria-label="Sections">${sections}</nav>
    ${section !== "Search" && searchForm()}
    ${visit?.isHosted && signOutForm(visit)}
  </div></header>
  <main id="main">${content}</main>
  ${timeZone && html`<footer>Our own times are in ${timeZone} time. A document's own times are as its sender wrote them.</footer>`}
</body>
</html>`.toString();
}

function searchForm(): Html {
  return html`<form action="/search" role="search">
    <input type="search" name="q" aria-label="Search for a reference" placeholder="Container, bill, entry, file id…">
  </form>`;
}

function signOutForm({ user }: Visit): Html {
  return html`<form class="inline account" method="post" action="${SIGN_IN_PATHS.signOut}">
    <span class="quiet">${user.name}</span><button>Sign out</button>
  </form>`;
}

export function heading(title: Content, subtitle?: Content, actions?: Content): Html {
  return html`<header class="heading">
    <div><h1>${title}</h1>${subtitle && html`<p>${subtitle}</p>`}</div>
    ${actions && html`<div class="actions">${actions}</div>`}
  </header>`;
}

export function problemPage({ status, title, message, wayOn }: Problem): Page {
  const isLockedOut = status === 401 || status === 403;
  const content = html`<div class="problem">
    <h1>${title}</h1><p>${message}</p>
    ${wayOn && html`<p><a class="button" href="${wayOn.href}">${wayOn.text}</a></p>`}
    ${!wayOn && !isLockedOut && html`<p>Go to ${link("/", "the inbox")} or to ${link("/files", "the list of files")}.</p>`}
  </div>`;
  return { title, content };
}
