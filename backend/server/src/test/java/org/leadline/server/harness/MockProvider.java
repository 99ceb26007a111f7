package org.leadline.server.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** An OpenID Connect provider on loopback, which vouches at once for whomever the test names. */
public final class MockProvider implements AutoCloseable {
    public static final String CLIENT = "leadline";
    public static final String SECRET = "the-client-secret";

    private final RSAKey key = new RSAKeyGenerator(2048).keyID("key").generate();
    private final RSAKey strangersKey = new RSAKeyGenerator(2048).keyID("key").generate();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final Map<String, Map<String, List<String>>> codes = new ConcurrentHashMap<>();
    private final AtomicInteger discoveries = new AtomicInteger();
    private volatile Map<String, Object> claims = Map.of();
    private volatile boolean forging;

    public MockProvider() throws IOException, JOSEException {
        server.createContext("/.well-known/openid-configuration", exchange -> {
            discoveries.incrementAndGet();
            reply(exchange, 200, """
                {"issuer": "%1$s", "authorization_endpoint": "%1$s/authorize", "token_endpoint": "%1$s/token",
                 "jwks_uri": "%1$s/keys", "subject_types_supported": ["public"], "response_types_supported": ["code"],
                 "id_token_signing_alg_values_supported": ["RS256"]}""".formatted(issuer()));
        });
        server.createContext("/keys", exchange -> reply(exchange, 200, new JWKSet(key).toString()));
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::token);
        server.start();
    }

    public String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public int discoveries() {
        return discoveries.get();
    }

    /** What the next ID tokens claim, on top of or in place of valid claims. */
    public void willClaim(Map<String, Object> next) {
        claims = next;
        forging = false;
    }

    /** Signs the next tokens with a key that it does not publish. */
    public void willForge() {
        forging = true;
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void authorize(HttpExchange exchange) throws IOException {
        Map<String, List<String>> request =
                URLUtils.parseParameters(exchange.getRequestURI().getRawQuery());
        String code = UUID.randomUUID().toString();
        codes.put(code, request);
        exchange.getResponseHeaders()
                .add(
                        "Location",
                        request.get("redirect_uri").get(0) + "?code=" + code + "&state="
                                + request.get("state").get(0));
        reply(exchange, 302, "{}");
    }

    private void token(HttpExchange exchange) throws IOException {
        Map<String, List<String>> form =
                URLUtils.parseParameters(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        Map<String, List<String>> request = codes.remove(form.get("code").get(0));
        String challenge = CodeChallenge.compute(
                        CodeChallengeMethod.S256,
                        new CodeVerifier(form.get("code_verifier").get(0)))
                .getValue();
        String client = "Basic " + Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(UTF_8));
        if (request == null
                || !request.get("code_challenge").contains(challenge)
                || !request.get("redirect_uri").equals(form.get("redirect_uri"))
                || !client.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            reply(exchange, 400, "{\"error\": \"invalid_grant\"}");
            return;
        }
        long now = Instant.now().getEpochSecond();
        var all = new JWTClaimsSet.Builder()
                .issuer(issuer())
                .audience(CLIENT)
                .claim("iat", now)
                .claim("exp", now + 600)
                .claim("nonce", request.get("nonce").get(0));
        claims.forEach(all::claim);
        var token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID("key").build(), all.build());
        try {
            token.sign(new RSASSASigner(forging ? strangersKey : key));
        } catch (JOSEException e) {
            throw new IOException(e);
        }
        reply(
                exchange,
                200,
                "{\"access_token\": \"unused\", \"token_type\": \"Bearer\", \"id_token\": \"%s\"}"
                        .formatted(token.serialize()));
    }

    private static void reply(HttpExchange exchange, int status, String json) throws IOException {
        byte[] body = json.getBytes(UTF_8);
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
