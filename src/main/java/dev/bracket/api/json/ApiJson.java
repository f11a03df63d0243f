package dev.bracket.api.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.bracket.api.ApiException;
import dev.bracket.api.BatchEntry;
import dev.bracket.api.Columns;
import dev.bracket.api.Evaluation;
import dev.bracket.api.Params;
import dev.bracket.api.TableAnswer;
import dev.bracket.system.MemoryBudget;
import dev.bracket.system.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.LongConsumer;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Reads and writes the API's records. Apart from Spring's own mapper, so that its settings cannot alter the contract. */
@Component
public final class ApiJson {
    private static final int MANY_ROWS = 2000;

    private final JsonMapper mapper;

    ApiJson(Settings settings) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(settings.limits().nesting())
                        .build())
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION, StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
                .build();
        SimpleModule module = new SimpleModule();
        Scalars.addTo(module);
        module.addDeserializer(Params.class, new ParamsReader());
        module.addDeserializer(
                BatchEntry.class, new BatchEntryReader(settings.limits().batchSize()));
        module.addDeserializer(
                Columns.class, new ColumnsReader(settings.limits().batchSize()));
        module.addSerializer(Evaluation.class, new EvaluationWriter());
        mapper = JsonMapper.builder(factory)
                .addModule(module)
                .addHandler(new EmptyLists())
                .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
                .changeDefaultNullHandling(nulls -> JsonSetter.Value.forContentNulls(Nulls.FAIL))
                .changeDefaultPropertyInclusion(all -> all.withValueInclusion(JsonInclude.Include.NON_NULL))
                .build();
    }

    /** Detects UTF-8, UTF-16 and UTF-32, with or without a byte-order mark. */
    public <T> T read(byte[] body, Class<T> type, MemoryBudget.Account memory) {
        ObjectReader reader = mapper.readerFor(type).withAttribute(MemoryBudget.Account.class, memory);
        try {
            T value = NonFinite.readLeniently(body, reader::readValue);
            if (value == null) {
                throw ApiException.invalid("The body is null. Send a JSON object.");
            }
            return value;
        } catch (JacksonException error) {
            throw JsonErrors.explain(error, "The body");
        }
    }

    public byte[] bytes(Object answer) {
        return mapper.writeValueAsBytes(answer);
    }

    /** {@code length} is told the number of bytes before the first is written, if that is known by then. */
    public void write(Object answer, OutputStream out, LongConsumer length) throws IOException {
        try {
            if (answer instanceof TableAnswer table && table.status().size() >= MANY_ROWS) {
                TableWriter.write(table, mapper, out, length);
            } else {
                mapper.writeValue(out, answer);
            }
        } catch (JacksonException error) {
            throw new IOException("The answer could not be sent", error);
        }
    }
}
