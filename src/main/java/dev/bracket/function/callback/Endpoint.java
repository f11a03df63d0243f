package dev.bracket.function.callback;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.api.ApiException;
import dev.bracket.api.Callback;
import dev.bracket.api.Protocol;
import java.net.URI;
import java.net.URISyntaxException;

/** A callback whose settings have been checked. */
record Endpoint(Callback callback, URI uri, Protocol protocol) {
    private static final double DEFAULT_TIMEOUT_SECONDS = 30;
    private static final int HIGHEST_PORT = 65535;

    static Endpoint of(Callback callback) {
        Protocol protocol = requireNonNullElse(callback.protocol(), Protocol.SIMPLE);
        if (callback.model() != null && protocol != Protocol.UMBRIDGE) {
            throw ApiException.invalid(
                    "callback.model is for UM-Bridge. Remove it, or set callback.protocol to umbridge.");
        }
        URI uri = parse(callback.url().strip());
        return new Endpoint(callback, protocol == Protocol.UMBRIDGE ? withEvaluatePath(uri) : uri, protocol);
    }

    String model() {
        return requireNonNullElse(callback.model(), "forward");
    }

    double timeoutSeconds() {
        return requireNonNullElse(callback.timeoutSeconds(), DEFAULT_TIMEOUT_SECONDS);
    }

    /** Host and port alone, since a path or query may hold a secret. */
    @Override
    public String toString() {
        return uri.getRawAuthority();
    }

    private static URI parse(String url) {
        URI uri;
        try {
            uri = new URI(url);
        } catch (URISyntaxException malformed) {
            throw notHttp();
        }
        boolean http = "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
        if (!http || uri.getRawAuthority() == null) {
            throw notHttp();
        }
        if (uri.getRawAuthority().contains("@")) {
            throw ApiException.invalid("callback.url holds a user name or password. Send a secret as callback.token.");
        }
        // The JDK leaves the host out when it has an underscore, as container names often do.
        boolean named = uri.getHost() != null || uri.getRawAuthority().matches("[\\w.-]+(:\\d{1,5})?");
        if (!named || uri.getPort() > HIGHEST_PORT || uri.getPort() == 0) {
            throw notHttp();
        }
        return uri;
    }

    private static ApiException notHttp() {
        return ApiException.invalid(
                "callback.url is not an http or https URL. Give one such as http://127.0.0.1:5000/f.");
    }

    private static URI withEvaluatePath(URI base) {
        String path = base.getRawPath().replaceFirst("/+$", "") + "/Evaluate";
        String query = base.getRawQuery() == null ? "" : "?" + base.getRawQuery();
        return URI.create(base.getScheme() + "://" + base.getRawAuthority() + path + query);
    }
}
