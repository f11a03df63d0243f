/** The special functions, as both formulas and scripts see them. */
@NullMarked
package dev.bracket.function.special;

import org.jspecify.annotations.NullMarked;
