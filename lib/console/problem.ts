import type { ContentfulStatusCode } from "hono/utils/http-status";

/** A request that cannot be met. Its title and message make the page that the visitor gets instead. */
export class Problem extends Error {
  override readonly name = "Problem";
  readonly status: ContentfulStatusCode;
  readonly title: string;
  /** The one link that leads on from here. */
  readonly wayOn?: { href: string; text: string };

  constructor(status: ContentfulStatusCode, title: string, message: string, wayOn?: Problem["wayOn"]) {
    super(message);
    this.status = status;
    this.title = title;
    this.wayOn = wayOn;
  }
}
