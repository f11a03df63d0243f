package dev.bracket.json;

import dev.bracket.api.Columns;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.Failure;
import dev.bracket.api.Param;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;

/** Reads {@code columns}: an object of equally long lists. */
final class ColumnsReader extends ValueDeserializer<Columns> {
    private static final String EXAMPLE =
            "an object of lists, such as {\"c\": [1, 2, 3]}; from pandas, frame.to_dict(\"list\"); from R,"
                    + " toJSON(request, dataframe = \"columns\", digits = NA), without which numbers are rounded to four decimals";

    private final int mostRows;

    ColumnsReader(int mostRows) {
        this.mostRows = mostRows;
    }

    @Override
    public Columns deserialize(JsonParser parser, DeserializationContext context) {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            throw BadValue.expected(EXAMPLE, parser);
        }
        List<List<Param>> cells = new ArrayList<>();
        String firstKey = parser.nextName();
        for (String key = firstKey; key != null; key = parser.nextName()) {
            List<Param> column = readColumn(key, parser, context);
            if (!cells.isEmpty() && column.size() != cells.get(0).size()) {
                throw new BadValue(
                        "differ in length: %s has %d values and %s has %d. Give each one value per row, and shared values in params."
                                .formatted(
                                        BadValue.shortened(firstKey),
                                        cells.get(0).size(),
                                        BadValue.shortened(key),
                                        column.size()));
            }
            cells.add(column);
        }
        if (cells.isEmpty()) {
            throw new BadValue("is empty. Give " + EXAMPLE + ".");
        }
        return new Columns(cells);
    }

    private List<Param> readColumn(String key, JsonParser parser, DeserializationContext context) {
        if (parser.nextToken() != JsonToken.START_ARRAY) {
            throw new BadValue("has no list under " + BadValue.shortened(key) + ". Give " + EXAMPLE + ".");
        }
        List<Param> column = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (column.size() == mostRows) {
                throw new Failure(ErrorCode.TOO_LARGE, "columns has more than " + mostRows + " rows. Split the table.");
            }
            column.add(ParamsReader.read(key, parser, context));
        }
        return column;
    }
}
