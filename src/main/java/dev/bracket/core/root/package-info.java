/** Roots. Where f does not change sign, the methods for minima are applied to |f|. */
@NullMarked
package dev.bracket.core.root;

import org.jspecify.annotations.NullMarked;
