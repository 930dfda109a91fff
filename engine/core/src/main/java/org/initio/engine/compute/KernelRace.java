package org.initio.engine.compute;

import java.util.function.BooleanSupplier;
import org.initio.kernels.RacingKernels;

/**
 * Chooses between the scalar and the vector form of one kernel by watching real calls. Vector code
 * crawls until C2 has compiled it, because each vector is an object on the heap. So the vector form
 * gets a share of the calls, and wins once it allocates nothing, or finishes more calls in its time
 * than the scalar form would. A kernel that is hardly used is never compiled, and a machine with
 * poor vector support stays on scalar code.
 *
 * <p>Threads share a race without locks: a lost update only shifts the moment of the switch.
 */
final class KernelRace implements RacingKernels.Referee {
  /**
   * How the time is shared, in nanoseconds.
   *
   * @param headStart scalar time after which compiling the vector form is likely to pay
   * @param opening vector time for which that form then takes every call
   * @param patience vector time up to which it has half of the time; then it is unlikely to win
   */
  record Schedule(long headStart, long opening, long patience) {
    /** The vector form waits in the compiler's queue for an unknown time. */
    static final Schedule BACKGROUND_COMPILER = new Schedule(20_000_000, 0, 3_000_000_000L);

    /**
     * The call that makes the vector form hot waits until it is compiled. That comes so soon that
     * the scalar form need not be compiled at all.
     */
    static final Schedule BLOCKING_COMPILER = new Schedule(4_000_000, 80_000_000, 100_000_000);

    /** Two lanes save little, and Java 17 boxes their masks, so a slow form is given up early. */
    static final Schedule TWO_LANES = new Schedule(8_000_000, 30_000_000, 30_000_000);
  }

  private static final long ROUND = 4_000_000;
  private static final int CALLS_TO_JUDGE = 50;

  /** Scalar time before which that form may not be compiled, and would be too easy to beat. */
  private static final long SCALAR_WARM_UP = 20_000_000;

  /** One call may not count for more, so that a descheduled thread decides nothing. */
  private static final long LONGEST_CALL = 1_000_000;

  /** The scalar time that one vector call may cost, even if it waited for the compiler. */
  private static final long LONGEST_WAIT = 200_000_000;

  private final Schedule schedule;
  private final BooleanSupplier vectorCanRun;
  private boolean won;
  private long scalarCredit;
  private long scalarTotal;
  private long vectorTotal;
  private long scalarTime;
  private long vectorTime;
  private int scalarCalls;
  private int vectorCalls;
  private int callsWithoutGarbage;

  /** The supplier is not asked until the scalar form's head start is over. */
  KernelRace(Schedule schedule, BooleanSupplier vectorCanRun) {
    this.schedule = schedule;
    this.vectorCanRun = vectorCanRun;
    scalarCredit = -schedule.headStart;
  }

  @Override
  public boolean vectorWon() {
    return won;
  }

  @Override
  public boolean vectorsTurn() {
    return scalarCredit > 0 && vectorCanRun.getAsBoolean();
  }

  @Override
  public long allocatedBytes() {
    return VectorHardware.allocatedBytes();
  }

  @Override
  public void record(boolean vector, long nanoseconds, boolean withoutGarbage) {
    long counted = Math.min(nanoseconds, LONGEST_CALL);
    if (vector) {
      if (vectorTotal >= schedule.opening && !withoutGarbage) {
        scalarCredit -=
            vectorTotal < schedule.patience ? counted : Math.min(50 * nanoseconds, LONGEST_WAIT);
      }
      vectorTotal += counted;
      vectorTime += counted;
      vectorCalls++;
      callsWithoutGarbage = withoutGarbage ? callsWithoutGarbage + 1 : 0;
      if (callsWithoutGarbage >= CALLS_TO_JUDGE) {
        won = true;
      }
    } else {
      scalarCredit += counted;
      scalarTotal += counted;
      scalarTime += counted;
      scalarCalls++;
    }
    if (vectorTime >= ROUND && vectorCalls >= CALLS_TO_JUDGE) {
      judge();
    }
  }

  private void judge() {
    if (scalarTotal >= SCALAR_WARM_UP
        && 1.1 * vectorTime * scalarCalls < (double) scalarTime * vectorCalls) {
      won = true;
    }
    scalarTime = 0;
    vectorTime = 0;
    scalarCalls = 0;
    vectorCalls = 0;
  }
}
