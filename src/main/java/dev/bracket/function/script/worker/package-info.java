/** Runs in the worker processes, which have only GraalJS, the lexer, the special functions and what those need. */
@NullMarked
package dev.bracket.function.script.worker;

import org.jspecify.annotations.NullMarked;
