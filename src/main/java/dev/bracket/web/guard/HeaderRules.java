package dev.bracket.web.guard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.api.ApiException;
import dev.bracket.api.ErrorCode;
import dev.bracket.system.ServerAddress;
import dev.bracket.system.Settings;
import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Decides from its headers whether a request may be served. */
@Component
class HeaderRules {
    private static final Pattern LOCAL_HOST = Pattern.compile("(.+\\.)?localhost\\.?|127(\\.\\d{1,3}){3}|\\[[0:]+1]");
    private static final String BEARER = "Bearer ";

    private final boolean loopbackOnly;
    private final Set<String> allowedHosts;
    private final Set<String> corsOrigins;
    private final byte[] apiKey;

    HeaderRules(Settings settings, ServerAddress listener) {
        loopbackOnly = listener.isLoopbackOnly();
        allowedHosts = normalised(settings.allowedHosts());
        corsOrigins = normalised(settings.corsOrigins());
        apiKey = settings.apiKey().getBytes(UTF_8);
    }

    /** A page can point its own host name at 127.0.0.1, and then its requests no longer look foreign by Origin. */
    void requireKnownHost(HttpServletRequest request) {
        String host = request.getServerName().toLowerCase(Locale.ROOT);
        if (loopbackOnly
                && !allowedHosts.contains(host)
                && !LOCAL_HOST.matcher(host).matches()) {
            throw new ApiException(
                    ErrorCode.FORBIDDEN_ORIGIN,
                    "The Host header names another machine. Use 127.0.0.1 or localhost, or add the name to bracket.allowed-hosts.");
        }
    }

    /** Says whether the request comes from another origin, which is then one that is configured for CORS. */
    boolean admitOrigin(HttpServletRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        String host = request.getHeader(HttpHeaders.HOST);
        // Either scheme is our own, since TLS may end at a proxy.
        if (origin == null || origin.equalsIgnoreCase("http://" + host) || origin.equalsIgnoreCase("https://" + host)) {
            return false;
        }
        if (!corsOrigins.contains("*") && !corsOrigins.contains(origin.toLowerCase(Locale.ROOT))) {
            throw new ApiException(
                    ErrorCode.FORBIDDEN_ORIGIN,
                    "Pages from this Origin may not use the service. The operator can add it to bracket.cors-origins.");
        }
        return true;
    }

    /** The comparison takes a time that depends only on the length of what was sent. */
    void requireApiKey(HttpServletRequest request) {
        if (apiKey.length == 0) {
            return;
        }
        String header = requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
        boolean bearer = header.regionMatches(true, 0, BEARER, 0, BEARER.length());
        if (!bearer
                || !MessageDigest.isEqual(
                        header.substring(BEARER.length()).strip().getBytes(UTF_8), apiKey)) {
            throw new ApiException(
                    ErrorCode.UNAUTHORIZED,
                    "The API key is missing or wrong. Send the header Authorization: Bearer <key>.");
        }
    }

    private static Set<String> normalised(List<String> entries) {
        return entries.stream()
                .map(entry -> entry.strip().toLowerCase(Locale.ROOT).replaceFirst("/$", ""))
                .collect(Collectors.toUnmodifiableSet());
    }
}
