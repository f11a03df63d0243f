/** The application's entry point. docs/architecture.md maps the packages. */
@NullMarked
package dev.bracket;

import org.jspecify.annotations.NullMarked;
