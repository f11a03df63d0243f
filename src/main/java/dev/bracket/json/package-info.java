/** Reading JSON as people and their languages write it. */
@NullMarked
package dev.bracket.json;

import org.jspecify.annotations.NullMarked;
