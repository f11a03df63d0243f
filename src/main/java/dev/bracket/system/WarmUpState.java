package dev.bracket.system;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tells the requests with which the service warms itself up from real work. */
@Component
public final class WarmUpState {
    public static final String HEADER = "Bracket-Warm-Up";

    private final String secret = UUID.randomUUID().toString();
    private final ThreadLocal<Boolean> serving = ThreadLocal.withInitial(() -> false);
    private volatile boolean over;

    /** The value of {@link #HEADER} in a warm-up request. */
    public String secret() {
        return secret;
    }

    /** This thread is about to serve a request. The first real one that asks for work ends the warming up. */
    public void notice(@Nullable String header, boolean asksForWork) {
        boolean own = secret.equals(header);
        serving.set(own);
        if (asksForWork && !own && !over) {
            end();
        }
    }

    public boolean isOnThisThread() {
        return serving.get();
    }

    public void end() {
        over = true;
    }

    public boolean isOver() {
        return over;
    }
}
