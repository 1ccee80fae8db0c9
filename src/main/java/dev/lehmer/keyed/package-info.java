/**
 * Secret keys, short codes for ids, and the secret permutation of a huge range.
 *
 * <pre>{@code
 * byte[] key = Keys.generate(); // keep it, as with Keys.write
 * KeyedCodes codes = KeyedCodes.of(CodeFormat.ofPattern("****-****").withCheck(), key, "orders");
 * String code = codes.encode(7);
 * System.out.println(codes.decode(code)); // 7
 *
 * KeyedPermutation order = KeyedPermutation.of(1_000_000_000_000L, key, "epoch 1");
 * System.out.println(order.inverse().get(order.get(42))); // 42
 * }</pre>
 */
@NullMarked
package dev.lehmer.keyed;

import org.jspecify.annotations.NullMarked;
