import { NestedStack } from "aws-cdk-lib";
import { Template } from "aws-cdk-lib/assertions";
import { describe, expect, it } from "vitest";
import { parseConfig } from "../../lib/config/load.ts";
import { RESOURCES_VARIABLE, SIGN_IN_VARIABLE } from "../../lib/store/resources.ts";
import { addTradedrop, allowed, newStack, synthesise, synthesiseWith } from "./synth.ts";

const users = [{ email: "Desk@larkspur.example" }, { email: "edi@larkspur.example", role: "admin" }];
const URL_OF_API = "<ConsoleApi.ApiEndpoint>";

const variablesOf = ({ one }, name) => one("Lambda::Function", name).Properties.Environment.Variables;
const policyOf = ({ one }) => one("IAM::Role", "Console").Properties.Policies[0].PolicyDocument;

describe("a console with Cognito", () => {
  const stack = newStack();
  addTradedrop(stack, { config: { console: { users } } });
  const hosted = synthesise(stack);
  const { one, all, outputs } = hosted;

  it("is all that is added, and only when asked for", () => {
    const plain = synthesiseWith({ config: {} });
    const others = hosted.resources.filter(({ id }) => !id.startsWith("TradedropConsole"));
    expect(plain.resources.map(({ id }) => id).sort()).toEqual(others.map(({ id }) => id).sort());
    expect(JSON.stringify([plain.outputs, variablesOf(plain, "Process")])).not.toMatch(/console|UserPool/i);
  });

  it("gives its address to the functions and the commands, with no cycle", () => {
    const given = ["Process", "FollowUp", "Console"].map((name) => variablesOf(hosted, name)[RESOURCES_VARIABLE]);
    for (const json of [...given, outputs.TradedropResources.Value])
      expect(JSON.parse(json).consoleUrl).toBe(URL_OF_API);
    expect(outputs.TradedropConsoleUrl.Value).toBe(URL_OF_API);
    expect(() => Template.fromStack(stack)).not.toThrow();
  });

  it("is throttled, logs no query, and ends before the gateway gives up", () => {
    const { StageName, DefaultRouteSettings, AccessLogSettings } = one("ApiGatewayV2::Stage").Properties;
    expect([StageName, one("ApiGatewayV2::Route").Properties.RouteKey]).toEqual(["$default", "$default"]);
    expect(DefaultRouteSettings).toMatchObject({ ThrottlingRateLimit: 20, ThrottlingBurstLimit: 50 });
    expect(AccessLogSettings.Format).not.toMatch(/query/i);
    expect(one("ApiGatewayV2::Integration").Properties.PayloadFormatVersion).toBe("2.0");
    expect(one("Lambda::Function", "Console").Properties.Timeout).toBeLessThan(30);
  });

  it("lets nobody sign up or change their address, and invites the listed users once it is up", () => {
    expect(one("Cognito::UserPool").Properties).toMatchObject({
      AdminCreateUserConfig: {
        AllowAdminCreateUserOnly: true,
        InviteMessageTemplate: { EmailMessage: expect.stringContaining(URL_OF_API) },
      },
      Schema: [{ Name: "email", Mutable: false }],
    });
    const invited = all("Cognito::UserPoolUser");
    expect(invited.map(({ Properties }) => Properties.Username)).toEqual(["desk@larkspur.example", users[1].email]);
    for (const type of ["ApiGatewayV2::Route", "Cognito::UserPoolDomain", "Cognito::ManagedLoginBranding"])
      expect(invited[0].DependsOn).toContain(one(type).id);
  });

  it("has a client for the code flow alone, which returns only to the console", () => {
    const { Properties } = one("Cognito::UserPoolClient");
    expect(Properties).toMatchObject({
      AllowedOAuthFlows: ["code"],
      AllowedOAuthScopes: ["openid", "email"],
      CallbackURLs: [`${URL_OF_API}/auth/callback`],
      LogoutURLs: [`${URL_OF_API}/auth/signed-out`],
    });
    expect(Properties.GenerateSecret).toBeFalsy();
    expect(JSON.parse(variablesOf(hosted, "Console")[SIGN_IN_VARIABLE])).toEqual({
      issuer: "<ConsoleUsersPool.ProviderURL>",
      clientId: "<ConsoleUsersPoolClient>",
      cognitoDomain: "https://<ConsoleUsersPoolDomain>.auth.<AWS::Region>.amazoncognito.com",
    });
  });

  it("cannot sign a link to an original", () => {
    expect(policyOf(hosted).Statement.filter(({ Effect }) => Effect === "Deny")).toMatchObject([
      {
        Action: ["s3:GetObject", "s3:GetObjectVersion"],
        Resource: "<BucketsInbound.Arn>/*",
        Condition: { StringEquals: { "s3:authType": "REST-QUERY-STRING" } },
      },
    ]);
  });

  it("passes cdk-nag", () => {
    expect(hosted.nagViolations()).toEqual([]);
  });
});

it("with a company's issuer has no pool, and may read one secret", () => {
  const issuer = { url: "https://login.larkspur.example", clientId: "drop", clientSecretName: "drop/client" };
  const hosted = synthesiseWith({ config: { console: { users, issuer } } });
  expect(hosted.resources.filter(({ Type }) => Type.includes("Cognito"))).toEqual([]);
  expect(JSON.parse(variablesOf(hosted, "Console")[SIGN_IN_VARIABLE])).toEqual({
    issuer: issuer.url,
    clientId: "drop",
    clientSecretName: "drop/client",
  });
  expect(Object.keys(allowed(policyOf(hosted))).filter((arn) => arn.includes("secretsmanager"))).toEqual([
    "arn:<AWS::Partition>:secretsmanager:<AWS::Region>:<AWS::AccountId>:secret:drop/client-??????",
  ]);
  expect(hosted.nagViolations()).toEqual([]);
});

it("holds the most users allowed, with a second factor, in a nested stack", () => {
  const stack = newStack();
  const many = Array.from({ length: 300 }, (_, index) => ({ email: `clerk${index}@larkspur.example` }));
  addTradedrop(new NestedStack(stack, "Inner"), { config: { sftp: true, console: { users: many, mfa: true } } });
  const { one, templates } = synthesise(stack);
  expect(one("Cognito::UserPool").Properties).toMatchObject({
    MfaConfiguration: "ON",
    EnabledMfas: ["SOFTWARE_TOKEN_MFA"],
  });
  expect(Math.max(...templates.map(({ bytes }) => bytes))).toBeLessThan(1_000_000);
});

it.each([
  [{ users: [] }, "console.users"],
  [
    { users: [...users, { email: "DESK@larkspur.example" }] },
    "console.users[2].email: desk@larkspur.example is already",
  ],
  [{ users, issuer: { url: "http://127.0.0.1", clientId: "drop" } }, "console.issuer.url"],
  [{ users, mfa: true, issuer: { url: "https://login.larkspur.example", clientId: "drop" } }, "console.mfa"],
])("refuses the setting %j", (console, message) => {
  expect(() => parseConfig({ console })).toThrow(message);
});
