package dev.bracket.web.answer;

import dev.bracket.system.Settings;
import dev.bracket.system.TempFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.catalina.core.StandardHost;
import org.apache.coyote.http11.AbstractHttp11Protocol;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Keeps Tomcat's folders inside ours, where they are cleaned up, and makes its own errors problem+json. */
@Component
class TomcatConfig implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    private final TempFolder tempFolder;
    private final ObjectProvider<Answers> answers;
    private final Settings.Requests limits;

    TomcatConfig(TempFolder tempFolder, ObjectProvider<Answers> answers, Settings settings) {
        this.limits = settings.limits();
        this.tempFolder = tempFolder;
        this.answers = answers;
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        try {
            factory.setBaseDirectory(tempFolder.folder("tomcat").toFile());
            factory.setDocumentRoot(tempFolder.folder("tomcat/root").toFile());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        // Otherwise the shorter wait for a request's headers would hold for its body too.
        factory.addConnectorCustomizers(connector -> {
            AbstractHttp11Protocol<?> http = (AbstractHttp11Protocol<?>) connector.getProtocolHandler();
            http.setDisableUploadTimeout(false);
            http.setConnectionUploadTimeout((int) Math.min(limits.bodyTimeout().toMillis(), Integer.MAX_VALUE));
        });
        factory.addContextCustomizers(context -> {
            StandardHost host = (StandardHost) context.getParent();
            host.setErrorReportValveClass(ProblemValve.class.getName());
            host.getPipeline().addValve(new ProblemValve(answers::getObject));
        });
    }
}
