/** Proves answers with bounds on f over whole stretches, where there are such bounds. It does no arithmetic of its own. */
@NullMarked
package dev.bracket.core.proof;

import org.jspecify.annotations.NullMarked;
