/** Draws a finished search as a self-contained SVG. */
@NullMarked
package dev.bracket.service.plot;

import org.jspecify.annotations.NullMarked;
