/** The last stage of reading: what was left out, and what that may mean. Not API. */
@NullMarked
package dev.lehmer.internal.text.lists.account;

import org.jspecify.annotations.NullMarked;
