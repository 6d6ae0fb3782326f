/** Learns the weights of Klapuri's pitch salience by the algorithm of his section 2.4. */
@NullMarked
package dev.amt.training.klapuri;

import org.jspecify.annotations.NullMarked;
