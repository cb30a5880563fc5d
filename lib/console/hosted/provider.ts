import { GetSecretValueCommand, SecretsManagerClient } from "@aws-sdk/client-secrets-manager";
import * as oidc from "openid-client";
import { SIGN_IN_PATHS, type SignInSettings } from "../../store/resources.ts";

/** For each call. Finishing a sign-in makes up to four, one after another. */
const TIMEOUT_SECONDS = 5;

/** What ties the provider's answer to the browser that asked for it. */
export interface Challenge {
  state: string;
  nonce: string;
  verifier: string;
}

export interface Identity {
  email?: string;
  isVerified: boolean;
  idToken?: string;
}

export function newChallenge(): Challenge {
  return { state: oidc.randomState(), nonce: oidc.randomNonce(), verifier: oidc.randomPKCECodeVerifier() };
}

/**
 * An OpenID Connect provider: the stack's Cognito pool, or a company's own. People sign in seldom, so nothing about it
 * is cached, and a new key or secret applies at once.
 */
export class Provider {
  readonly #settings: SignInSettings;
  readonly #site: string;

  constructor(settings: SignInSettings, site: string) {
    this.#settings = settings;
    this.#site = site;
  }

  /** `mustAsk` keeps the provider from waving through whoever it last saw in this browser. */
  async signInAddress({ state, nonce, verifier }: Challenge, mustAsk: boolean): Promise<string> {
    return oidc.buildAuthorizationUrl(await this.#discover(), {
      redirect_uri: this.#site + SIGN_IN_PATHS.callback,
      scope: "openid email",
      state,
      nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
      code_challenge_method: "S256",
      ...(mustAsk && { prompt: "login" }),
    }).href;
  }

  /** Exchanges the code that the browser came back with. `query` is the callback's, with its question mark. */
  async identify(query: string, { state, nonce, verifier }: Challenge): Promise<Identity> {
    const client = await this.#discover(await this.#readSecret());
    const tokens = await oidc.authorizationCodeGrant(client, new URL(this.#site + SIGN_IN_PATHS.callback + query), {
      expectedState: state,
      expectedNonce: nonce,
      pkceCodeVerifier: verifier,
    });
    // With a nonce expected, an answer that has no ID token has already been refused.
    const stated = tokens.claims() as oidc.IDToken;
    // The standard lets a provider leave these out of the token, and give them when asked.
    const isWhole = stated.email !== undefined && (stated.email_verified ?? stated.xms_edov) !== undefined;
    const claims = isWhole ? stated : await oidc.fetchUserInfo(client, tokens.access_token, stated.sub);
    return {
      email: typeof claims.email === "string" ? claims.email : undefined,
      // Cognito may give it as text. Microsoft Entra has a claim of its own, "email domain owner verified".
      isVerified: String(claims.email_verified ?? claims.xms_edov) === "true",
      idToken: tokens.id_token,
    };
  }

  /** Where the provider ends its own session and sends the browser back, if it has such a place. */
  async signOutAddress(idToken: string | undefined): Promise<string | undefined> {
    const { cognitoDomain, clientId } = this.#settings;
    const back = this.#site + SIGN_IN_PATHS.signedOut;
    if (cognitoDomain)
      return `${cognitoDomain}/logout?${new URLSearchParams({ client_id: clientId, logout_uri: back })}`;
    const client = await this.#discover();
    if (idToken === undefined || !client.serverMetadata().end_session_endpoint) return undefined;
    return oidc.buildEndSessionUrl(client, { id_token_hint: idToken, post_logout_redirect_uri: back }).href;
  }

  #discover(secret?: string): Promise<oidc.Configuration> {
    const issuer = new URL(this.#settings.issuer);
    const execute = [oidc.enableNonRepudiationChecks];
    // Loopback needs no TLS. The configuration takes only https, so a deployed console never comes here.
    if (issuer.hostname === "127.0.0.1") execute.push(oidc.allowInsecureRequests);
    const authentication = secret === undefined ? oidc.None() : oidc.ClientSecretPost(secret);
    return oidc.discovery(issuer, this.#settings.clientId, {}, authentication, { execute, timeout: TIMEOUT_SECONDS });
  }

  async #readSecret(): Promise<string | undefined> {
    const SecretId = this.#settings.clientSecretName;
    if (SecretId === undefined) return undefined;
    const secrets = new SecretsManagerClient();
    try {
      const abortSignal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
      return (await secrets.send(new GetSecretValueCommand({ SecretId }), { abortSignal })).SecretString?.trim();
    } finally {
      secrets.destroy();
    }
  }
}
