/**
 * Decides from the start of a file how it is read. Seeded results depend on every rule here, so
 * none may change: "Reading tables, version 1" in docs/seeded-order.md defines them. Not API.
 */
@NullMarked
package dev.lehmer.internal.formats.layout;

import org.jspecify.annotations.NullMarked;
