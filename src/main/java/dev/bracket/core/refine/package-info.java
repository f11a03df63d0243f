/** From a bracket to the optimum. */
@NullMarked
package dev.bracket.core.refine;

import org.jspecify.annotations.NullMarked;
