import {
  ALERT_REASONS,
  type AlertReason,
  type Config,
  type Subscriber,
  type WebhookStyle,
  webhookVariable,
} from "./schema.ts";

/** An SNS filter policy. Its keys are message attributes, and any one listed value matches. */
export type FilterPolicy = { route: string[] };

export interface Subscription {
  email: string;
  /** Absent means every alert. */
  filter?: FilterPolicy;
}

/** The route that stands for every partner. */
const ANY = "*";

/**
 * Who an alert is for, when not everyone may see it: the `team` are the top-level subscribers, and `partner` its own.
 * An address with no filter gets both kinds.
 */
export type Audience = "team" | "partner";

/** What filter policies can see of an alert. Attributes are not encrypted, so they hold no business data. */
export function alertAttributes(
  partner: string,
  about: readonly AlertReason[],
  audience?: Audience,
): { about: string[]; route: string[] } {
  const routes = [partner, ...about.flatMap((reason) => [`${partner}:${reason}`, `${ANY}:${reason}`])];
  const route = routes.filter((each) => audience === undefined || each.startsWith(ANY) === (audience === "team"));
  return { about: [...about], route };
}

/**
 * Whoever asks for all of these hears `cleared` too. So a list of them that is older than that reason still needs no
 * filter, and its subscription is left alone: a change would mean confirming the alarms' topic afresh.
 */
const EVERYTHING = ALERT_REASONS.filter((reason) => reason !== "cleared");

function isEverything(reasons: Iterable<AlertReason>): boolean {
  const asked = new Set(reasons);
  return EVERYTHING.every((reason) => asked.has(reason));
}

/** For one address, the reasons it wants from each partner, or from `ANY`. */
type Interests = Map<string, Set<AlertReason>>;

/** One subscription for each address, because SNS allows no second one. */
export function subscriptionsOf(config: Config): Subscription[] {
  const addresses = new Map<string, Interests>();
  for (const { id, alerts } of [{ id: ANY, alerts: config.alerts }, ...config.partners]) {
    for (const { email, about = ALERT_REASONS } of alerts) {
      if (email === undefined) continue;
      const address = email.toLowerCase();
      const interests: Interests = addresses.get(address) ?? new Map();
      interests.set(id, new Set([...(interests.get(id) ?? []), ...about]));
      addresses.set(address, interests);
    }
  }
  return [...addresses].map(([email, interests]) =>
    isEverything(interests.get(ANY) ?? []) ? { email } : { email, filter: { route: routesOf(interests) } },
  );
}

/** The fewest routes that match what is wanted, because SNS allows a policy only 150. */
function routesOf(interests: Interests): string[] {
  const fromAnyone = interests.get(ANY) ?? new Set();
  const routes = [...interests].flatMap(([id, reasons]) => {
    if (id === ANY) return [...reasons].map((reason) => `${ANY}:${reason}`);
    const own = [...reasons].filter((reason) => !fromAnyone.has(reason));
    return isEverything([...own, ...fromAnyone]) ? [id] : own.map((reason) => `${id}:${reason}`);
  });
  return routes.sort();
}

export function receives({ filter }: Subscription, route: readonly string[]): boolean {
  return filter === undefined || filter.route.some((wanted) => route.includes(wanted));
}

/** Alarms concern the whole stack, so they go to those who hear every partner's `system` alerts. */
export function hearsAlarms(subscription: Subscription): boolean {
  return receives(subscription, [`${ANY}:system`]);
}

/** CloudWatch's messages pass no filter, so a filtered address that hears alarms needs the alarms topic too. */
export function alarmSubscriptionsOf(subscriptions: readonly Subscription[]): Subscription[] {
  return subscriptions.filter((each) => each.filter && hearsAlarms(each)).map(({ email }) => ({ email }));
}

export interface Webhook {
  name: string;
  style: WebhookStyle;
}

function asWebhooks(subscribers: readonly Subscriber[]): Webhook[] {
  const named = subscribers.flatMap(({ webhook: name, style = "json" }) =>
    name === undefined ? [] : [{ name, style }],
  );
  return [...new Map(named.map((webhook) => [webhook.name, webhook])).values()];
}

export function webhooksOf(config: Config): Webhook[] {
  return asWebhooks([config, ...config.partners].flatMap(({ alerts }) => alerts));
}

interface Routing {
  partner: string;
  about: readonly AlertReason[];
  audience?: Audience;
}

/** The entries that ask for an alert, whatever its audience. */
export function subscribersFor(config: Config, { partner, about }: Routing): Record<Audience, Subscriber[]> {
  const wants = ({ about: asked = ALERT_REASONS }: { about?: readonly AlertReason[] }): boolean =>
    isEverything(asked) || about.some((reason) => asked.includes(reason));
  const own = config.partners.find(({ id }) => id === partner)?.alerts ?? [];
  return { team: config.alerts.filter(wants), partner: own.filter(wants) };
}

/** A webhook that is in both lists gets the team's copy alone. */
export function webhooksFor(config: Config, alert: Routing): Webhook[] {
  const { team, partner } = subscribersFor(config, alert);
  const own = partner.filter(({ webhook }) => !team.some((other) => other.webhook === webhook));
  return asWebhooks({ team, partner: own, both: [...team, ...own] }[alert.audience ?? "both"]);
}

/** Entries that share a secret must be the same webhook, in the same style. */
export function webhookClashes(config: Config): string[] {
  const first = new Map<string, Webhook>();
  return [config, ...config.partners].flatMap(({ alerts }, list) =>
    alerts.flatMap(({ webhook: name, style = "json" }, index) => {
      if (name === undefined) return [];
      const earlier = first.get(webhookVariable(name)) ?? { name, style };
      first.set(webhookVariable(name), earlier);
      const key = `${list > 0 ? `partners[${list - 1}].` : ""}alerts[${index}]`;
      if (earlier.name !== name) return [`${key}.webhook: "${name}" differs from "${earlier.name}" only by - and _`];
      return earlier.style === style ? [] : [`${key}.style: "${name}" is already listed as "${earlier.style}"`];
    }),
  );
}
