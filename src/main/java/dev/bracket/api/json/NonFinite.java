package dev.bracket.api.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import tools.jackson.core.exc.StreamReadException;

/** The spellings of NaN and the infinities used by Python, R, Julia and JavaScript. */
public final class NonFinite {
    private static final int LONGEST_WORD = "+Infinity".length();

    private NonFinite() {}

    /** A number in quotes: a decimal, or a word for a non-finite one. */
    public static OptionalDouble parseQuoted(String text) {
        return Scalars.isDecimal(text.strip()) ? OptionalDouble.of(Double.parseDouble(text.strip())) : parse(text);
    }

    private static OptionalDouble parse(String word) {
        return switch (word.strip().toLowerCase(Locale.ROOT)) {
            case "nan", "-nan", "+nan", "na" -> OptionalDouble.of(Double.NaN);
            case "inf", "+inf", "infinity", "+infinity" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
            case "-inf", "-infinity" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
            default -> OptionalDouble.empty();
        };
    }

    /** Parses UTF-8 JSON; if that fails, again with bare words such as {@code nan} spelt as Jackson knows them. */
    public static <T> T readLeniently(byte[] json, Function<byte[], T> reader) {
        try {
            return reader.apply(json);
        } catch (StreamReadException unreadable) {
            byte[] respelt = respell(json);
            if (Arrays.equals(respelt, json)) {
                throw unreadable;
            }
            return reader.apply(respelt);
        }
    }

    private static byte[] respell(byte[] json) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(json.length);
        int start = 0;
        while (start < json.length) {
            int end = json[start] == '"' ? endOfString(json, start) : endOfWord(json, start);
            int length = end - start;
            OptionalDouble value = length >= 2 && length <= LONGEST_WORD
                    ? parse(new String(json, start, length, UTF_8))
                    : OptionalDouble.empty();
            if (value.isPresent()) {
                out.writeBytes(Double.toString(value.getAsDouble()).getBytes(UTF_8));
            } else {
                out.write(json, start, length);
            }
            start = end;
        }
        return out.toByteArray();
    }

    private static int endOfString(byte[] json, int start) {
        int end = start + 1;
        while (end < json.length && json[end] != '"') {
            end += json[end] == '\\' ? 2 : 1;
        }
        return Math.min(end + 1, json.length);
    }

    private static int endOfWord(byte[] json, int start) {
        int end = start;
        while (end < json.length && (Character.isLetterOrDigit(json[end]) || json[end] == '-' || json[end] == '+')) {
            end++;
        }
        return Math.max(end, start + 1);
    }
}
