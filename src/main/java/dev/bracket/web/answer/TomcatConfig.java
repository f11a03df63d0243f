package dev.bracket.web.answer;

import dev.bracket.system.Scratch;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.catalina.core.StandardHost;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Keeps Tomcat's folders inside ours, where they are cleaned up, and makes its own errors problem+json. */
@Component
class TomcatConfig implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    private final Scratch scratch;
    private final ObjectProvider<Answers> answers;

    TomcatConfig(Scratch scratch, ObjectProvider<Answers> answers) {
        this.scratch = scratch;
        this.answers = answers;
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        try {
            factory.setBaseDirectory(scratch.folder("tomcat").toFile());
            factory.setDocumentRoot(scratch.folder("tomcat/root").toFile());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        factory.addContextCustomizers(context -> {
            StandardHost host = (StandardHost) context.getParent();
            host.setErrorReportValveClass(ProblemValve.class.getName());
            host.getPipeline().addValve(new ProblemValve(answers::getObject));
        });
    }
}
