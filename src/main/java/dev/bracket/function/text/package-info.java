/** Reads a formula as people write it into one syntax tree, and prints the JavaScript that it means. */
@NullMarked
package dev.bracket.function.text;

import org.jspecify.annotations.NullMarked;
