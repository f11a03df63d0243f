/** Reading JSON as people and their languages write it. */
@NullMarked
package dev.bracket.api.json;

import org.jspecify.annotations.NullMarked;
