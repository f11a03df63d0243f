/** The tree of a plain formula: the part of JavaScript that cannot loop without bound, allocate or change anything. */
@NullMarked
package dev.bracket.function.formula;

import org.jspecify.annotations.NullMarked;
