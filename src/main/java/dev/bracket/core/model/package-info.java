/** What the families of methods share. They always minimise, and know nothing of the public classes. */
@NullMarked
package dev.bracket.core.model;

import org.jspecify.annotations.NullMarked;
