/** Rigorous bounds on a formula and its derivatives over a stretch of x. */
@NullMarked
package dev.bracket.function.formula.interval;

import org.jspecify.annotations.NullMarked;
