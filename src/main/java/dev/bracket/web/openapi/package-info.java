/** The prose and examples of the OpenAPI document. */
@NullMarked
package dev.bracket.web.openapi;

import org.jspecify.annotations.NullMarked;
