package dev.bracket.api.json;

import dev.bracket.api.ApiException;
import dev.bracket.api.Columns;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.Param;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        Map<String, List<Param>> cells = new LinkedHashMap<>();
        int rows = -1;
        String firstKey = parser.nextName();
        for (String key = firstKey; key != null; key = parser.nextName()) {
            List<Param> column = readColumn(key, parser, context);
            if (rows >= 0 && column.size() != rows) {
                throw new BadValue(
                        "differ in length: %s has %d values and %s has %d. Give each one value per row, and shared values in params."
                                .formatted(BadValue.shortened(firstKey), rows, BadValue.shortened(key), column.size()));
            }
            rows = column.size();
            cells.put(key, column);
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
        Param whole = ParamsReader.read(key, parser, context);
        if (whole instanceof Param.Series numbers) {
            requireRoom(numbers.values().length);
            // A worker or a callback is sent each cell with its key.
            ParamsReader.charge(numbers.values().length, context);
            return new Columns.NumberCells(numbers);
        }
        List<Param> column = new ArrayList<>();
        try (JsonParser again = context.createParser(whole.json())) {
            for (again.nextToken(); again.nextToken() != JsonToken.END_ARRAY; ) {
                requireRoom(column.size() + 1);
                column.add(ParamsReader.read(key, again, context));
            }
        }
        return column;
    }

    private void requireRoom(int rows) {
        if (rows > mostRows) {
            throw new ApiException(
                    ErrorCode.TOO_LARGE, "columns has more than " + mostRows + " rows. Split the table.");
        }
    }
}
