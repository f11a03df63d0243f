package dev.bracket.web.openapi;

import static java.util.Objects.requireNonNull;
import static org.springframework.http.MediaType.APPLICATION_PROBLEM_JSON_VALUE;

import dev.bracket.api.Columns;
import dev.bracket.api.Params;
import dev.bracket.system.Settings;
import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.annotations.servers.Server;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.List;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The parts of the OpenAPI document that belong to no route. */
@Configuration(proxyBeanMethods = false)
@OpenAPIDefinition(
        info =
                @Info(
                        title = "Bracket",
                        version = "1",
                        description =
                                "Brackets a minimum, maximum or root of a function of one variable. There is a [playground](/) too."),
        servers = @Server(url = "/"))
class OpenApiConfig {
    private static final String API_KEY = "apiKey";

    static {
        SpringDocUtils.getConfig()
                .replaceWithSchema(Params.class, new ObjectSchema().additionalProperties(true))
                .replaceWithSchema(
                        Columns.class,
                        new ObjectSchema().additionalProperties(new ArraySchema().items(new Schema<>())));
    }

    /** Every error has the same body, whatever its route and status. */
    @Bean
    OpenApiCustomizer errorBodies() {
        return api -> {
            Content body = new Content()
                    .addMediaType(
                            APPLICATION_PROBLEM_JSON_VALUE, new MediaType().schema(new Schema<>().$ref("Problem")));
            api.getPaths().values().stream()
                    .flatMap(path -> path.readOperations().stream())
                    .flatMap(operation -> operation.getResponses().entrySet().stream())
                    .filter(response -> !response.getKey().equals("200"))
                    .forEach(response -> response.getValue().setContent(body));
        };
    }

    /** An outcome inherits a result's required fields, which one with an error does not have. */
    @Bean
    OpenApiCustomizer optionalOutcomeFields() {
        return api -> {
            for (String name : List.of("BatchOutcome", "RootBatchOutcome")) {
                Schema<?> outcome =
                        requireNonNull(api.getComponents().getSchemas().get(name));
                outcome.setRequired(null);
            }
        };
    }

    /** Swagger UI shows its Authorize button only when there is a key to enter. */
    @Bean
    OpenApiCustomizer apiKeyScheme(Settings settings) {
        return api -> {
            if (!settings.apiKey().isEmpty()) {
                SecurityScheme bearer =
                        new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer");
                api.schemaRequirement(API_KEY, bearer.description("The value of bracket.api-key."));
                api.addSecurityItem(new SecurityRequirement().addList(API_KEY));
            }
        };
    }
}
