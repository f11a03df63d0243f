/**
 * The numerical core, which needs only the JDK. {@link dev.bracket.core.Brackets} runs a search over a Java function;
 * {@link dev.bracket.core.Search} lets the caller do the evaluating.
 */
@NullMarked
package dev.bracket.core;

import org.jspecify.annotations.NullMarked;
