package dev.bracket.function.script.worker;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.function.text.javascript.Fault;
import dev.bracket.function.text.javascript.Fault.Kind;
import dev.bracket.function.text.javascript.RuntimeHints;
import dev.bracket.function.text.javascript.SyntaxHints;
import java.util.regex.Pattern;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.SourceSection;

/** Turns what GraalJS throws into a fault that speaks of the caller's own text. */
final class ScriptErrors {
    private static final Pattern PARSER_PREFIX = Pattern.compile("^SyntaxError: (\\S+:\\d+:\\d+ )?");
    private static final int MOST_CHARS_QUOTED = 300;

    private ScriptErrors() {}

    static Fault describe(PolyglotException thrown, Program program, boolean defining) {
        String message = requireNonNullElse(thrown.getMessage(), "");
        if (thrown.isResourceExhausted()) {
            boolean heap =
                    message.contains("OutOfMemory") || message.contains("heap") || message.contains("array size");
            return heap ? Fault.of(Kind.MEMORY) : tooDeep(defining);
        }
        if (thrown.isInternalError() || thrown.isHostException()) {
            return Fault.of(Kind.BROKEN);
        }
        int offset = offsetIn(program, thrown);
        if (defining) {
            return syntax(message, program, offset);
        }
        String quoted =
                message.length() > MOST_CHARS_QUOTED ? message.substring(0, MOST_CHARS_QUOTED) + "..." : message;
        String explained = RuntimeHints.explain(quoted);
        Kind kind = RuntimeHints.kindOf(quoted);
        return offset < 0 ? new Fault(kind, explained, 0, 0) : program.faultAt(kind, explained, offset);
    }

    static Fault tooDeep(boolean defining) {
        return defining
                ? new Fault(Kind.SYNTAX, "The function is nested too deeply to parse. Split it into statements.", 0, 0)
                : new Fault(Kind.THROWN, "The call stack overflowed. End the recursion sooner, or use a loop.", 0, 0);
    }

    private static Fault syntax(String message, Program program, int offset) {
        return SyntaxHints.find(program.text()).orElseGet(() -> {
            int end = program.text().stripTrailing().length();
            if (offset >= end) {
                return program.faultAt(Kind.SYNTAX, "The function ends too early. Complete its last statement.", end);
            }
            String firstLine = message.lines().findFirst().orElse("");
            String cause = PARSER_PREFIX.matcher(firstLine).replaceFirst("");
            return program.faultAt(
                    Kind.SYNTAX, cause + ". The function must be a formula or JavaScript.", Math.max(offset, 0));
        });
    }

    /** The innermost place in the caller's text, or -1. */
    private static int offsetIn(Program program, PolyglotException thrown) {
        if (program.holds(thrown.getSourceLocation())) {
            return program.offsetOf(thrown.getSourceLocation());
        }
        for (PolyglotException.StackFrame frame : thrown.getPolyglotStackTrace()) {
            SourceSection section = frame.getSourceLocation();
            if (program.holds(section)) {
                return program.offsetOf(section);
            }
        }
        return -1;
    }
}
