/** The two classic methods, {@code parabolic} and {@code scmutils}. */
@NullMarked
package dev.bracket.core.classic;

import org.jspecify.annotations.NullMarked;
