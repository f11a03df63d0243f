/** Runs in the worker processes, which have only GraalJS, {@code source}, {@code special} and what that needs. */
@NullMarked
package dev.bracket.function.script.worker;

import org.jspecify.annotations.NullMarked;
