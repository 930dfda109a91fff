package org.initio.generator;

/**
 * The sizes that the kernels and their callers agree on, published as constants of the interface.
 */
final class Layout {
  /** Doubles in a block. A narrower machine goes through a block in several steps. */
  static final int LANES = 8;

  /** Blocks in the slot of one primitive quartet: P - Q, then the five values below. */
  static final int SLOT_BLOCKS = 7;

  static final int SLOT = SLOT_BLOCKS * LANES;
  static final int INVERSE_SQUARE = 3 * LANES;
  static final int NEARNESS = 4 * LANES;
  static final int TOP_ORDER = 5 * LANES;
  static final int DECAY = 6 * LANES;

  /** Higher orders run from a table: C2 gives up on longer vector methods. */
  static final int UNROLLED_ORDER = 4;

  /** Slots that the vector Boys kernel takes at a time, to hide the latency of Horner's rule. */
  static final int BOYS_GROUP = 4;

  static final int BOYS_SEGMENTS = 64;
  static final int BOYS_SEGMENT_TERMS = 8;

  static final int TILE_ROWS = 4;
  static final int TILE_COLUMNS = 3 * LANES;

  private Layout() {}
}
