/** The function being searched, whatever runs it. */
@NullMarked
package dev.bracket.objective;

import org.jspecify.annotations.NullMarked;
