package org.initio.plugin.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import org.initio.engine.Engine;
import org.initio.engine.context.Context;
import org.junit.jupiter.api.Test;

class MaclaganTest {
  @Test
  void everyRecomputedValueOfEveryChapterAgrees() {
    Reproduction reproduction =
        Reproduction.run(
            Papers.named("maclagan-1968"), row -> true, Engine.create(), Context.defaults());

    assertThat(reproduction.misses()).isEmpty();
    assertThat(reproduction.rows())
        .hasSize(1145)
        .filteredOn(row -> row.verdict() != Comparison.Verdict.AGREES)
        .allMatch(row -> row.row().recomputed().isEmpty());
  }
}
