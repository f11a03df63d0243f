/** The option {@code find}: sampling that adapts to the function, over a whole range. */
@NullMarked
package dev.bracket.core.range;

import org.jspecify.annotations.NullMarked;
