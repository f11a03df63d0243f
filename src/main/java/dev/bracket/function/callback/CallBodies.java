package dev.bracket.function.callback;

import dev.bracket.api.ApiException;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.Param;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.Query;
import dev.bracket.system.Units;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.springframework.util.unit.DataSize;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;

/** Writes what each protocol POSTs. */
record CallBodies(Endpoint endpoint, ParamsTable params, DataSize sizeLimit) {
    private static final JsonFactory JSON = JsonFactory.builder()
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

    /** A key whose value has a bare NaN or Infinity, in the params of any of these. */
    Optional<String> keyThatIsNotJson(List<? extends Query> queries) {
        return queries.stream()
                .flatMap(query -> params.merged(query.problem()).stream())
                .filter(member -> !isJson(member.json()))
                .map(Param::key)
                .findFirst();
    }

    private static boolean isJson(String value) {
        try (JsonParser strict = JSON.createParser(ObjectReadContext.empty(), value)) {
            strict.nextToken();
            strict.skipChildren();
            return true;
        } catch (StreamReadException bareWord) {
            return false;
        }
    }

    private void writeSimple(Query query, JsonGenerator json) {
        writeX(query, json.writeName("x"));
        writeParams(query, json.writeName("params"));
    }

    private void writeVector(List<? extends Query> queries, JsonGenerator json, ByteArrayOutputStream body) {
        json.writeArrayPropertyStart("x");
        queries.forEach(query -> writeX(query, json));
        json.writeEndArray().writeArrayPropertyStart("params");
        for (Query query : queries) {
            writeParams(query, json);
            requireWithinLimit(body);
        }
        json.writeEndArray();
    }

    private void writeUmBridge(Query query, JsonGenerator json) {
        json.writeStringProperty("name", endpoint.model());
        writeX(query, json.writeArrayPropertyStart("input").writeStartArray())
                .writeEndArray()
                .writeEndArray();
        writeParams(query, json.writeName("config"));
    }

    private static JsonGenerator writeX(Query query, JsonGenerator json) {
        return query.writtenX() instanceof BigInteger whole ? json.writeNumber(whole) : json.writeNumber(query.x());
    }

    private void writeParams(Query query, JsonGenerator json) {
        json.writeStartObject();
        params.merged(query.problem())
                .forEach(member -> json.writeName(member.key()).writeRawValue(member.json()));
        json.writeEndObject();
    }

    private void requireWithinLimit(ByteArrayOutputStream body) {
        if (body.size() > sizeLimit.toBytes()) {
            throw new ApiException(
                    ErrorCode.TOO_LARGE,
                    "One call to the callback would be over " + Units.text(sizeLimit) + ", since params are repeated"
                            + " for each problem. Split the batch, or keep shared data in the callback.");
        }
    }
}
