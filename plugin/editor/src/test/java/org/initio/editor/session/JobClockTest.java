package org.initio.editor.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import org.initio.engine.context.Progress;
import org.junit.jupiter.api.Test;

/** Jobs whose true length is known, on a clock that the test moves. */
class JobClockTest {
  private double now;
  private final JobClock clock = new JobClock(() -> now);

  @Test
  void withoutProgressTheForecastCountsDownAndThenAdmitsItWasWrong() {
    now = 5;
    assertThat(clock.reading().text()).isEqualTo("0:05");

    clock.expect(new JobClock.Plan(0, 0, 65, 1));
    assertThat(clock.reading().text()).isEqualTo("0:05, about 60 s left");

    now = 70;
    assertThat(clock.reading().text()).isEqualTo("1:10, past its forecast");
    assertThat(clock.reading().shareDone()).isEmpty();
  }

  @Test
  void aMachineThreeTimesSlowerThanForecastIsNoticed() {
    clock.expect(new JobClock.Plan(10, 100, 200, 1));
    // The force halves at each step, and so is converged at the eleventh. The Hessian takes 600 s.
    for (int step = 1; step <= 4; step++) {
      now = 30 * step;
      clock.advance(new Progress.GeometryStep(step, List.of(), 0, 0.1 / Math.pow(2, step - 1)));
    }

    assertThat(left()).isCloseTo(7 * 30 + 600, withinPercentage(10));
  }

  @Test
  void anOptimisationThatStallsIsGivenMoreTime() {
    clock.expect(new JobClock.Plan(1, 10, 0, 1));
    double before = 0;
    for (int step = 1; step <= 30; step++) {
      now = step;
      clock.advance(new Progress.GeometryStep(step, List.of(), 0, 0.01));
      assertThat(left()).isGreaterThan(before);
      before = left();
    }
  }

  @Test
  void countedDisplacementsReplaceTheForecast() {
    clock.expect(new JobClock.Plan(0, 0, 10, 1));
    now = 4;
    clock.advance(new Progress.Phase("Frequencies", 0, 20));
    now = 14;
    clock.advance(new Progress.Phase("Frequencies", 5, 20));

    assertThat(left()).isEqualTo(30);
  }

  @Test
  void aScanGoesByItsFinishedPoints() {
    clock.expect(new JobClock.Plan(0, 0, 1, 10));
    now = 8;
    clock.partDone();
    now = 16;
    clock.partDone();
    now = 18;

    assertThat(left()).isEqualTo(80 - 18);
  }

  @Test
  void longTimesAreRounded() {
    assertThat(new JobClock.Reading(3725, OptionalDouble.of(1390)).text())
        .isEqualTo("1:02:05, about 25 min left");
  }

  private double left() {
    return clock.reading().left().orElseThrow();
  }
}
