package org.initio.plugin.notebook;

import java.util.List;
import org.initio.plugin.job.JobResult;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.reaction.ReactionResult;
import org.initio.plugin.scan.ScanResult;

/** All that an entry of the notebook holds. */
public sealed interface EntryContents {
  /** In the order of the entry's file of results. */
  List<JobResult> jobs();

  record OfJob(JobResult job, JobSettings settings) implements EntryContents {
    @Override
    public List<JobResult> jobs() {
      return List.of(job);
    }
  }

  record OfScan(ScanResult scan, JobSettings settings) implements EntryContents {
    @Override
    public List<JobResult> jobs() {
      return scan.points().stream().flatMap(point -> point.job().stream()).toList();
    }
  }

  /** In the direction in which it was first written. */
  record OfReaction(ReactionResult reaction) implements EntryContents {
    @Override
    public List<JobResult> jobs() {
      return reaction.parts().stream().map(ReactionResult.Part::job).toList();
    }
  }
}
