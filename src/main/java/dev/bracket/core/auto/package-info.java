/** Method {@code auto}: limits, ties, non-finite values and falls that never end. */
@NullMarked
package dev.bracket.core.auto;

import org.jspecify.annotations.NullMarked;
