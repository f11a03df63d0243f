package dev.bracket.api.json;

import static java.util.Objects.requireNonNull;

import dev.bracket.api.ApiException;
import dev.bracket.api.BatchEntry;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.Problem;
import dev.bracket.system.MemoryBudget;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;

/** Reads one problem of a batch. A wrong field spoils that problem alone; broken JSON still spoils the request. */
final class BatchEntryReader extends ValueDeserializer<BatchEntry> {

    /** An error takes far more memory than the two bytes that can cause it. */
    private static final int BYTES_PER_ERROR = 400;

    private static final BatchEntry NULL_ENTRY = new BatchEntry.Unreadable(
            Problem.of(ErrorCode.INVALID_REQUEST, "The problem is null. Give a JSON object, or {}."));

    private final int batchSize;
    private @Nullable ValueDeserializer<Object> overrides;

    BatchEntryReader(int batchSize) {
        this.batchSize = batchSize;
    }

    /** Looked up once: Jackson would otherwise prepare it again for every problem. */
    @Override
    public void resolve(DeserializationContext context) {
        overrides = context.findRootValueDeserializer(context.constructType(BatchEntry.Overrides.class));
    }

    @Override
    public BatchEntry deserialize(JsonParser parser, DeserializationContext context) {
        TokenStreamContext list = parser.currentToken().isStructStart()
                ? parser.streamReadContext().getParent()
                : parser.streamReadContext();
        if (list.getCurrentIndex() >= batchSize) {
            throw new ApiException(
                    ErrorCode.TOO_LARGE, "problems has more than " + batchSize + " entries. Split the batch.");
        }
        try {
            return (BatchEntry) requireNonNull(overrides).deserialize(parser, context);
        } catch (DatabindException wrongField) {
            JsonToken token = parser.currentToken();
            while (token != null && parser.streamReadContext().getNestingDepth() > list.getNestingDepth()) {
                token = parser.nextToken();
            }
            ((MemoryBudget.Account) context.getAttribute(MemoryBudget.Account.class)).charge(BYTES_PER_ERROR);
            return new BatchEntry.Unreadable(
                    JsonErrors.explain(wrongField, "The problem").problem());
        }
    }

    @Override
    public BatchEntry getNullValue(DeserializationContext context) {
        return NULL_ENTRY;
    }
}
