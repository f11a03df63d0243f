package dev.bracket.testing;

import dev.bracket.BracketApplication;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** The whole service inside the test's JVM, with real workers, on a free loopback port. */
public final class RunningService implements AutoCloseable {
    private static RunningService shared;
    private static RunningService withoutFormulas;

    private final ConfigurableApplicationContext context;

    public RunningService(String... settings) {
        Stream<String> basics = Stream.of("server.port=0", "logging.level.root=warn");
        context = SpringApplication.run(
                BracketApplication.class,
                Stream.concat(basics, Stream.of(settings))
                        .map(setting -> "--" + setting)
                        .toArray(String[]::new));
    }

    /** One service with default settings, for every test that leaves it as it was. */
    public static synchronized Client shared() {
        if (shared == null) {
            shared = new RunningService();
        }
        return shared.client();
    }

    /** Like {@link #shared()}, but every function goes to a worker. */
    public static synchronized Client workersOnly() {
        if (withoutFormulas == null) {
            withoutFormulas = new RunningService(
                    "bracket.script.formulas=false", "bracket.script.workers=1", "bracket.script.timeout=60s");
        }
        return withoutFormulas.client();
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public Client client() {
        return new Client(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class), List.of());
    }

    @Override
    public void close() {
        context.close();
    }
}
