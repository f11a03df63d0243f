/** What the values of f around a place show: how f grows there, how much it scatters, and what kind of place it is. */
@NullMarked
package dev.bracket.core.diagnosis;

import org.jspecify.annotations.NullMarked;
