/** What a search evaluates. The packages below this one are the ways in which a function gets its value. */
@NullMarked
package dev.bracket.function;

import org.jspecify.annotations.NullMarked;
