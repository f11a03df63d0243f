/** Draws a finished search as a self-contained SVG. */
@NullMarked
package dev.bracket.plot;

import org.jspecify.annotations.NullMarked;
