/** Roots. Where f does not change sign, the other families are set to minimise |f|. */
@NullMarked
package dev.bracket.core.root;

import org.jspecify.annotations.NullMarked;
