/** The function being searched, whatever runs it. */
@NullMarked
package dev.bracket.function;

import org.jspecify.annotations.NullMarked;
