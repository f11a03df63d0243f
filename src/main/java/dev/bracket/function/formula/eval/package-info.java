/** Computes formulas in doubles, within the time limit and a fair share of the processors. */
@NullMarked
package dev.bracket.function.formula.eval;

import org.jspecify.annotations.NullMarked;
