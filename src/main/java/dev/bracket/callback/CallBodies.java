package dev.bracket.callback;

import dev.bracket.api.ErrorCode;
import dev.bracket.api.Failure;
import dev.bracket.api.Params;
import dev.bracket.json.RawJson;
import dev.bracket.objective.ParamsTable;
import dev.bracket.objective.Query;
import dev.bracket.system.Units;
import java.io.ByteArrayOutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.util.unit.DataSize;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Writes what each protocol POSTs. */
record CallBodies(Endpoint endpoint, ParamsTable params, DataSize sizeLimit) {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    /** {@code queries} has one element, except under {@code vector}. */
    byte[] write(List<? extends Query> queries) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (JsonGenerator json = JSON.createGenerator(ObjectWriteContext.empty(), body)) {
            json.writeStartObject();
            switch (endpoint.protocol()) {
                case SIMPLE -> writeSimple(queries.get(0), json);
                case VECTOR -> writeVector(queries, json, body);
                case UMBRIDGE -> writeUmBridge(queries.get(0), json);
            }
            json.writeEndObject();
        }
        requireWithinLimit(body);
        return body.toByteArray();
    }

    private void writeSimple(Query query, JsonGenerator json) {
        json.writeNumberProperty("x", query.x());
        writeParams(query, json.writeName("params"));
    }

    private void writeVector(List<? extends Query> queries, JsonGenerator json, ByteArrayOutputStream body) {
        json.writeArrayPropertyStart("x");
        queries.forEach(query -> json.writeNumber(query.x()));
        json.writeEndArray().writeArrayPropertyStart("params");
        for (Query query : queries) {
            writeParams(query, json);
            requireWithinLimit(body);
        }
        json.writeEndArray();
    }

    private void writeUmBridge(Query query, JsonGenerator json) {
        json.writeStringProperty("name", endpoint.model());
        json.writeArrayPropertyStart("input")
                .writeStartArray()
                .writeNumber(query.x())
                .writeEndArray()
                .writeEndArray();
        writeParams(query, json.writeName("config"));
    }

    private void writeParams(Query query, JsonGenerator json) {
        Params own = params.overrides().get(query.problem());
        if (own.isEmpty() || params.shared().isEmpty()) {
            json.writeRawValue(own.isEmpty() ? params.shared().json() : own.json());
            return;
        }
        Set<String> written = new HashSet<>();
        json.writeStartObject();
        copyNewMembers(own, written, json);
        copyNewMembers(params.shared(), written, json);
        json.writeEndObject();
    }

    private static void copyNewMembers(Params source, Set<String> written, JsonGenerator json) {
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), source.json())) {
            parser.nextToken();
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                parser.nextToken();
                if (written.add(name)) {
                    RawJson.copy(parser, json.writeName(name));
                } else {
                    parser.skipChildren();
                }
            }
        }
    }

    private void requireWithinLimit(ByteArrayOutputStream body) {
        if (body.size() > sizeLimit.toBytes()) {
            throw new Failure(
                    ErrorCode.TOO_LARGE,
                    "One call to the callback would be over " + Units.text(sizeLimit) + ", since params are repeated"
                            + " for each problem. Split the batch, or keep shared data in the callback.");
        }
    }
}
