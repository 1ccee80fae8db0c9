/** Draws by weight, as "Weighted draws" in docs/seeded-order.md defines. Not API. */
@NullMarked
package dev.lehmer.internal.shuffle.weighted;

import org.jspecify.annotations.NullMarked;
