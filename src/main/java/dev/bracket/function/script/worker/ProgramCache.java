package dev.bracket.function.script.worker;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** The most recently used programs. GraalJS keeps a source's parsed and compiled code for as long as we hold it. */
final class ProgramCache {
    private static final int MOST_PROGRAMS = 128;
    private static final int MOST_CHARS = 256 * 1024;

    private final Map<String, Program> byText = new LinkedHashMap<>(16, 0.75f, true);
    private long chars;

    Program get(String text) {
        Program program = byText.get(text);
        if (program == null) {
            program = Program.of(text);
            byText.put(text, program);
            chars += text.length();
            evict();
        }
        return program;
    }

    private void evict() {
        Iterator<String> oldestFirst = byText.keySet().iterator();
        while (byText.size() > MOST_PROGRAMS || chars > MOST_CHARS) {
            chars -= oldestFirst.next().length();
            oldestFirst.remove();
        }
    }
}
