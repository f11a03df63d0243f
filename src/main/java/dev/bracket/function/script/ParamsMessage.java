package dev.bracket.function.script;

import dev.bracket.api.Param;
import dev.bracket.api.Params;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.script.worker.Wire;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import tools.jackson.core.io.JsonStringEncoder;

/** Params as a worker gets them: JSON, with long lists of numbers lifted out so that they need not be parsed again. */
final class ParamsMessage {
    /** Below this, the text is quicker. */
    private static final int SHORTEST_LIFTED = 256;

    private static final Pattern TEXT_OR_NON_FINITE = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|NaN|Infinity");

    private final StringBuilder shared = new StringBuilder();
    private final StringBuilder overrides = new StringBuilder();
    private final List<Lifted> lifted = new ArrayList<>();

    private record Lifted(int problem, Param.Series list) {}

    static ParamsMessage of(ParamsTable params) {
        ParamsMessage message = new ParamsMessage();
        message.append(params.shared(), Wire.SHARED, message.shared);
        if (!params.overrides().equals(List.of(Params.NONE))) {
            for (int problem = 0; problem < params.overrides().size(); problem++) {
                message.append(
                        params.overrides().get(problem), problem, message.overrides.append(problem == 0 ? '[' : ','));
            }
            message.overrides.append(']');
        }
        return message;
    }

    private void append(Params params, int problem, StringBuilder json) {
        json.append('{');
        String separator = "\"";
        for (Param member : params.members()) {
            JsonStringEncoder.getInstance().quoteAsString(member.key(), json.append(separator));
            separator = ",\"";
            if (member instanceof Param.Series list && list.values().length >= SHORTEST_LIFTED) {
                lifted.add(new Lifted(problem, list));
                json.append("\":0");
            } else {
                json.append("\":").append(member.json());
            }
        }
        json.append('}');
    }

    private String unusedText() {
        String text = Integer.toString(ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE), Character.MAX_RADIX);
        return shared.indexOf(text) < 0 && overrides.indexOf(text) < 0 ? text : unusedText();
    }

    /** JSON has no non-finite numbers. An infinity is written as an overflow, and NaN as a text that stands for it. */
    private static String strict(StringBuilder json, String nan) {
        if (nan.isEmpty() && json.indexOf("Infinity") < 0) {
            return json.toString();
        }
        return TEXT_OR_NON_FINITE.matcher(json).replaceAll(found -> switch (json.charAt(found.start())) {
            case 'N' -> '"' + nan + '"';
            case 'I' -> "1e999";
            default -> "$0";
        });
    }

    void write(DataOutputStream out) throws IOException {
        String nan = shared.indexOf("NaN") < 0 && overrides.indexOf("NaN") < 0 ? "" : unusedText();
        Wire.writeText(out, strict(shared, nan));
        Wire.writeText(out, strict(overrides, nan));
        Wire.writeText(out, nan);
        out.writeInt(lifted.size());
        for (Lifted each : lifted) {
            ByteBuffer bytes = ByteBuffer.allocate(each.list().values().length * Double.BYTES)
                    .order(ByteOrder.nativeOrder());
            bytes.asDoubleBuffer().put(each.list().values());
            out.writeInt(each.problem());
            Wire.writeText(out, each.list().key());
            out.writeInt(bytes.capacity());
            out.write(bytes.array());
        }
    }
}
