/** Writes answers, streams and errors. */
@NullMarked
package dev.bracket.web.answer;

import org.jspecify.annotations.NullMarked;
