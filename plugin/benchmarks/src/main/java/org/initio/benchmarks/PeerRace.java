package org.initio.benchmarks;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.initio.engine.request.Task;

/**
 * Finds the faster peer for a job. A peer is stopped once it has taken longer than the one before.
 * Each race is run once, however many JDKs there are.
 */
final class PeerRace {
  /**
   * The time to beat.
   *
   * @param winner empty if no peer finished, so that the time is only a lower bound
   * @param account what each peer did
   */
  record Outcome(Optional<Peer> winner, Timing timing, String account) {
    static final Outcome NOT_RUN = new Outcome(Optional.empty(), Timing.NOT_RUN, "-");

    /** How many times faster the given time is. */
    String ratio(double seconds, double target) {
      double ratio = timing.seconds() / seconds;
      return (winner.isEmpty() && !Double.isNaN(ratio) ? "over " : "")
          + Table.atLeast(ratio, target);
    }
  }

  private final Options options;
  private final Processes processes;
  private final List<String> faults;
  private final Map<Job, Outcome> outcomes = new HashMap<>();

  PeerRace(Options options, Processes processes, List<String> faults) {
    this.options = options;
    this.processes = processes;
    this.faults = faults;
  }

  /** No peer runs for longer than the limit. */
  Outcome of(Job job, double limitSeconds) {
    return options.skipPeers
        ? Outcome.NOT_RUN
        : outcomes.computeIfAbsent(job, unknown -> race(job, limitSeconds));
  }

  private Outcome race(Job job, double limitSeconds) {
    Optional<Peer> winner = Optional.empty();
    Timing best = Timing.NOT_RUN;
    double limit = limitSeconds;
    List<String> account = new ArrayList<>();
    for (Peer peer : entrants(job)) {
      if (options.firstPeerOnly && !Double.isNaN(best.seconds())) {
        account.add(peer.title() + " not run");
        continue;
      }
      try {
        Optional<Timing> timing = peer.run(job, limit);
        if (timing.isPresent()) {
          winner = Optional.of(peer);
          best = timing.get();
          limit = best.seconds();
        } else if (winner.isEmpty()) {
          best = new Timing(limit, Double.NaN);
        }
        account.add(peer.title() + (timing.isPresent() ? " " : " over ") + Table.number(limit, 1));
      } catch (IllegalStateException | UncheckedIOException failure) {
        account.add(peer.title() + " failed");
        faults.add(job.title() + ": " + failure.getMessage());
      }
    }
    return new Outcome(winner, best, String.join(", ", account));
  }

  private List<Peer> entrants(Job job) {
    List<Peer> peers = new ArrayList<>();
    for (Peer.Name name : job.method().peers()) {
      // Only NWChem has an analytic Hessian.
      boolean leads = name == Peer.Name.NWCHEM && job.task() == Task.FREQUENCIES;
      peers.add(
          leads ? 0 : peers.size(),
          switch (name) {
            case NWCHEM -> new Nwchem(processes, options.cores);
            case PSI4 -> new Psi4(processes, options.cores);
          });
    }
    return peers;
  }
}
