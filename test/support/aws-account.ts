/** What the emulators lack of an AWS account, on loopback. A test breaks it by changing what it is given back. */
import { once } from "node:events";
import { createServer } from "node:http";
import { json, text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

const tagged = (fields) =>
  Object.entries(fields)
    .map(([name, value]) => `<${name}>${value}</${name}>`)
    .join("");

function snsAnswer({ subscriptions }, query) {
  if (query.get("Action") === "GetSubscriptionAttributes") {
    const { filter } = subscriptions.find(({ arn }) => arn === query.get("SubscriptionArn"));
    return tagged({
      Attributes: filter ? tagged({ entry: tagged({ key: "FilterPolicy", value: JSON.stringify(filter) }) }) : "",
    });
  }
  // One a page, so that a reader must go on.
  const onTopic = subscriptions.filter(({ topic }) => topic === query.get("TopicArn"));
  const place = Number(query.get("NextToken"));
  const { email, arn } = onTopic[place] ?? {};
  return tagged({
    Subscriptions: arn ? tagged({ member: tagged({ Endpoint: email, SubscriptionArn: arn }) }) : "",
    ...(place + 1 < onTopic.length && { NextToken: place + 1 }),
  });
}

function jsonAnswer(account, action, input) {
  const answers = {
    GetAccountSettings: { AccountLimit: { UnreservedConcurrentExecutions: account.quota } },
    DescribeAlarms: { MetricAlarms: account.alarms.filter(({ AlarmName }) => input.AlarmNames?.includes(AlarmName)) },
    DescribeContinuousBackups: {
      ContinuousBackupsDescription: { PointInTimeRecoveryDescription: { PointInTimeRecoveryStatus: account.backups } },
    },
    DescribeTimeToLive: { TimeToLiveDescription: { TimeToLiveStatus: account.expiry } },
    GetSecretValue: account.secrets[input.SecretId] && { SecretString: account.secrets[input.SecretId] },
  };
  return answers[action];
}

export async function startAccount(state) {
  const account = { ...state, isDenying: false, actions: new Set() };
  const server = createServer(async (request, response) => {
    const service = /\/(\w+)\/aws4_request/.exec(request.headers.authorization ?? "")?.[1];
    if (service === undefined) return response.writeHead(request.url === "/health" ? account.consoleStatus : 404).end();
    if (service === "sns") {
      const query = new URLSearchParams(await text(request));
      const action = query.get("Action");
      account.actions.add(`sns:${action}`);
      const refusal = { ErrorResponse: tagged({ Error: tagged({ Code: "AuthorizationError", Message: action }) }) };
      if (account.isDenying) return response.writeHead(403).end(tagged(refusal));
      return response.end(
        tagged({ [`${action}Response`]: tagged({ [`${action}Result`]: snsAnswer(account, query) }) }),
      );
    }
    const action = request.headers["x-amz-target"]?.replace(/.*\./, "") ?? "GetAccountSettings";
    account.actions.add(`${service === "monitoring" ? "cloudwatch" : service}:${action}`);
    const answer = jsonAnswer(account, action, request.method === "POST" ? await json(request) : {});
    const fault = account.isDenying ? "AccessDeniedException" : !answer && "ResourceNotFoundException";
    response.writeHead(fault ? 400 : 200).end(JSON.stringify(fault ? { __type: fault, message: action } : answer));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(account, { endpoint: `http://127.0.0.1:${server.address().port}` });
}
