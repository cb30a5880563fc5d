import { Duration, RemovalPolicy } from "aws-cdk-lib";
import {
  AccountRecovery,
  CfnManagedLoginBranding,
  CfnUserPoolUser,
  FeaturePlan,
  ManagedLoginVersion,
  Mfa,
  OAuthScope,
  UserPool,
} from "aws-cdk-lib/aws-cognito";
import { Construct, type IDependable } from "constructs";
import type { ConsoleConfig } from "../config/schema.ts";
import { digest } from "../store/keys.ts";
import { SIGN_IN_PATHS, type SignInSettings } from "../store/resources.ts";
import { excuse } from "./nag.ts";
import { stackUuidOf } from "./stacks.ts";

const INVITATION_DAYS = 14;

/** The Cognito pool that the console's users sign in to, unless their company has a provider of its own. */
export class ConsoleUserPool extends Construct {
  readonly pool: UserPool;
  readonly settings: SignInSettings;
  readonly #signInPage: IDependable[];

  constructor(scope: Construct, id: string, { consoleUrl, mfa }: { consoleUrl: string; mfa: boolean }) {
    super(scope, id);
    this.pool = new UserPool(this, "Pool", {
      selfSignUpEnabled: false,
      signInAliases: { email: true },
      signInCaseSensitive: false,
      // The address is what the list of users goes by, so nobody may change their own.
      standardAttributes: { email: { required: true, mutable: false } },
      accountRecovery: AccountRecovery.EMAIL_ONLY,
      featurePlan: FeaturePlan.ESSENTIALS,
      mfa: mfa ? Mfa.REQUIRED : Mfa.OFF,
      mfaSecondFactor: mfa ? { otp: true, sms: false } : undefined,
      passwordPolicy: {
        minLength: 12,
        requireLowercase: true,
        requireUppercase: true,
        requireDigits: true,
        requireSymbols: true,
        tempPasswordValidity: Duration.days(INVITATION_DAYS),
      },
      userInvitation: {
        emailSubject: "Your sign-in to the tradedrop console",
        emailBody: [
          `You can now see and work your team's holds, rejections and files at ${consoleUrl}`,
          `Sign in as {username} within ${INVITATION_DAYS} days, and choose a password of your own. This one works once:`,
          "{####}",
        ].join("<br><br>"),
      },
      // Its users go with the stack, which leaves nothing in it to keep.
      removalPolicy: RemovalPolicy.DESTROY,
    });
    const domain = this.pool.addDomain("Domain", {
      cognitoDomain: { domainPrefix: `tradedrop-${stackUuidOf(this)}` },
      managedLoginVersion: ManagedLoginVersion.NEWER_MANAGED_LOGIN,
    });
    // PKCE ties each code to the browser that asked for it, so the client needs no secret.
    const client = this.pool.addClient("Client", {
      authFlows: { userSrp: true },
      preventUserExistenceErrors: true,
      oAuth: {
        flows: { authorizationCodeGrant: true },
        scopes: [OAuthScope.OPENID, OAuthScope.EMAIL],
        callbackUrls: [consoleUrl + SIGN_IN_PATHS.callback],
        logoutUrls: [consoleUrl + SIGN_IN_PATHS.signedOut],
      },
    });
    // A client without a style has no sign-in page.
    const style = new CfnManagedLoginBranding(this, "Style", {
      userPoolId: this.pool.userPoolId,
      clientId: client.userPoolClientId,
      useCognitoProvidedValues: true,
    });
    this.#signInPage = [domain, style];
    this.settings = {
      issuer: this.pool.userPoolProviderUrl,
      clientId: client.userPoolClientId,
      cognitoDomain: domain.baseUrl(),
    };

    if (!mfa)
      excuse(this.pool, "COG2", 'A second factor is the team\'s choice: "mfa" in the configuration asks for it.');
    excuse(this.pool, "COG8", "Threat protection is billed for each user. Only invited, listed addresses get in.");
  }

  /** Cognito emails each new user, so they are made last, once the link in the email works. */
  invite(users: ConsoleConfig["users"], site: IDependable): void {
    for (const { email } of users) {
      // Named after the address, so that a change to the list touches nobody else.
      const user = new CfnUserPoolUser(this, `User${digest([email], 12)}`, {
        userPoolId: this.pool.userPoolId,
        username: email,
        desiredDeliveryMediums: ["EMAIL"],
        // The first password goes only to this address, so using it proves the address.
        userAttributes: [
          { name: "email", value: email },
          { name: "email_verified", value: "true" },
        ],
      });
      user.node.addDependency(site, ...this.#signInPage);
    }
  }
}
