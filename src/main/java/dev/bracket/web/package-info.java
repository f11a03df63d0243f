/** Routes, the guards in front of them, and the writing of answers and errors. */
@NullMarked
package dev.bracket.web;

import org.jspecify.annotations.NullMarked;
