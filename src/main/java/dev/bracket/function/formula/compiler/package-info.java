/** Turns the syntax tree of a function into a formula, or finds that it needs a script. */
@NullMarked
package dev.bracket.function.formula.compiler;

import org.jspecify.annotations.NullMarked;
