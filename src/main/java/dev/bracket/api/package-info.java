/** The HTTP contract as records. Their annotations are the source of the OpenAPI document. */
@NullMarked
package dev.bracket.api;

import org.jspecify.annotations.NullMarked;
