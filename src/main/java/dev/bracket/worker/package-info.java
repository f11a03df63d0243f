/** Runs in the worker processes, which have only the JDK, GraalJS, this package and {@code source}. */
@NullMarked
package dev.bracket.worker;

import org.jspecify.annotations.NullMarked;
