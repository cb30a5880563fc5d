import { accountPage, accountsPage } from "./pages/accounts.ts";
import { checkPage, checkUpload } from "./pages/check.ts";
import { connectionPage, downloadConnectionSheet } from "./pages/connection.ts";
import { downloadReport, filePage, redrive, replay } from "./pages/file.ts";
import { documentsTab } from "./pages/file-documents.ts";
import { sentTab } from "./pages/file-sent.ts";
import { sourceTab } from "./pages/file-source.ts";
import { filesPage } from "./pages/files.ts";
import { inboxPage } from "./pages/inbox.ts";
import { itemPage } from "./pages/item.ts";
import { partnerPage, partnersPage } from "./pages/partners.ts";
import { searchPage } from "./pages/search.ts";
import { confirmPage } from "./pages/selected.ts";
import { undo, work } from "./pages/work.ts";
import type { Answer } from "./views/layout.ts";
import type { Visit } from "./visit.ts";

export type Route = (visit: Visit, request: Request) => Answer | Promise<Answer>;
type Routes = Readonly<Record<string, Route>>;

/** A GET, which changes nothing. */
export const PAGES: Routes = {
  "/": inboxPage,
  "/items/:id": itemPage,
  "/selected": confirmPage,
  "/files": filesPage,
  "/files/:id": (visit) => filePage(visit, sourceTab),
  "/files/:id/documents": (visit) => filePage(visit, documentsTab),
  "/files/:id/sent": (visit) => filePage(visit, sentTab),
  "/files/:id/report.json": downloadReport,
  "/search": searchPage,
  "/partners": partnersPage,
  "/partners/:id": partnerPage,
  "/partners/:id/connection": connectionPage,
  "/partners/:id/connection.txt": downloadConnectionSheet,
  "/accounts": accountsPage,
  "/accounts/:account": accountPage,
  "/check": checkPage,
};

/** A small form, posted by anyone who is signed in. */
export const CHANGES: Routes = {
  "/items/:id/note": work("note"),
  "/items/:id/assign": work("assign"),
  "/items/:id/snooze": work("snooze"),
  "/items/:id/resolve": work("resolve"),
  "/items/:id/reopen": work("reopen"),
  "/selected/assign": work("assign"),
  "/selected/snooze": work("snooze"),
  "/selected/resolve": work("resolve"),
  "/selected/reopen": work("reopen"),
  "/selected/undo": undo,
};

/** The same, for admins only. */
export const ADMIN_CHANGES: Routes = {
  "/files/:id/replay": replay,
  "/files/:id/redrive": redrive,
};

/** A form that holds a file. */
export const UPLOADS: Routes = {
  "/check": checkUpload,
};
