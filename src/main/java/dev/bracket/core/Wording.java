package dev.bracket.core;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Report}'s message takes from whoever evaluated the function.
 *
 * @param unknown the caller's name for x
 * @param sentAsText whether a client library wrote the values of f, and may have rounded them
 * @param whyUnproven a clause that says why no proof was tried
 */
record Wording(String unknown, boolean sentAsText, @Nullable String whyUnproven) {
    static final Wording PLAIN = new Wording("x", false, null);

    private static final Pattern X = Pattern.compile("\\bx\\b");

    /** A sentence of the core's, which calls the unknown x, with the caller's name for it. */
    String naming(String sentence) {
        return unknown.equals("x") ? sentence : X.matcher(sentence).replaceAll(Matcher.quoteReplacement(unknown));
    }
}
