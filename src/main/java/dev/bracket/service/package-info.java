/** Joins requests, the core stepper and the function being searched. */
@NullMarked
package dev.bracket.service;

import org.jspecify.annotations.NullMarked;
