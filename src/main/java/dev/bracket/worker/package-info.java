/** Runs in the worker processes, which have only the JDK, GraalJS and this package. */
@NullMarked
package dev.bracket.worker;

import org.jspecify.annotations.NullMarked;
