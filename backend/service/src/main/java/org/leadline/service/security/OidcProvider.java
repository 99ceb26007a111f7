package org.leadline.service.security;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWT;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.AuthorizationResponse;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import org.leadline.worker.messaging.ContentHash;

/**
 * The authorization code flow with PKCE. State, nonce and code verifier all derive from one secret that the browser
 * keeps, so any node can finish what another began. The provider is asked afresh at each sign-in, and never otherwise.
 */
final class OidcProvider {
    private static final int TIMEOUT_MILLIS = 10_000;

    private final Issuer issuer;
    private final ClientSecretBasic client;

    OidcProvider(String issuer, String clientId, String clientSecret) {
        this.issuer = new Issuer(issuer);
        this.client = new ClientSecretBasic(new ClientID(clientId), new Secret(clientSecret));
    }

    URI signInPage(String secret, URI callback) throws IOException, GeneralException {
        return new AuthenticationRequest.Builder(
                        ResponseType.CODE, new Scope("openid", "profile", "email"), client.getClientID(), callback)
                .endpointURI(discover().getAuthorizationEndpointURI())
                .state(state(secret))
                .nonce(nonce(secret))
                .codeChallenge(verifier(secret), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /** Exchanges the code in the provider's answer for an ID token, and checks its signature, issuer, audience, age and nonce. */
    IDTokenClaimsSet redeem(String secret, URI callback, String query)
            throws IOException, GeneralException, BadJOSEException, JOSEException {
        AuthorizationResponse answer = AuthorizationResponse.parse(callback, URLUtils.parseParameters(query));
        if (!state(secret).equals(answer.getState())) {
            throw new GeneralException("The answer is not to this browser's request");
        }
        if (!answer.indicatesSuccess()) {
            throw new GeneralException(
                    "The provider answered " + answer.toErrorResponse().getErrorObject());
        }
        if (answer.toSuccessResponse().getAuthorizationCode() == null) {
            throw new GeneralException("The answer has no code");
        }
        OIDCProviderMetadata provider = discover();
        var grant = new AuthorizationCodeGrant(
                answer.toSuccessResponse().getAuthorizationCode(), callback, verifier(secret));
        HTTPRequest request = new TokenRequest.Builder(provider.getTokenEndpointURI(), client, grant)
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        TokenResponse tokens = OIDCTokenResponseParser.parse(request.send());
        if (!(tokens instanceof OIDCTokenResponse granted)) {
            throw new GeneralException(
                    "The provider refused the code: " + tokens.toErrorResponse().getErrorObject());
        }
        JWT idToken = granted.getOIDCTokens().getIDToken();
        if (idToken == null
                || !(idToken.getHeader().getAlgorithm() instanceof JWSAlgorithm algorithm)
                || !JWSAlgorithm.Family.SIGNATURE.contains(algorithm)) {
            throw new GeneralException("The provider sent no ID token that is signed with one of its keys");
        }
        return new IDTokenValidator(
                        issuer,
                        client.getClientID(),
                        algorithm,
                        provider.getJWKSetURI().toURL(),
                        new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS))
                .validate(idToken, nonce(secret));
    }

    private OIDCProviderMetadata discover() throws IOException, GeneralException {
        return OIDCProviderMetadata.resolve(issuer, TIMEOUT_MILLIS, TIMEOUT_MILLIS);
    }

    private static State state(String secret) {
        return new State(ContentHash.of("state " + secret));
    }

    private static Nonce nonce(String secret) {
        return new Nonce(ContentHash.of("nonce " + secret));
    }

    private static CodeVerifier verifier(String secret) {
        return new CodeVerifier(ContentHash.of("verifier " + secret));
    }
}
