package org.initio.editor.notebook;

import java.nio.file.Path;
import java.util.List;
import org.initio.editor.jobs.JobOptions;
import org.initio.editor.session.Command;

/** What the History page and scripts ask for. Entries are named as {@link Entries#find} reads. */
sealed interface NotebookCommand extends Command {
  /** Shows a result, a scan or a reaction again. */
  record Recall(String entry) implements NotebookCommand {}

  record Compare(List<String> entries) implements NotebookCommand {}

  /** Balances the jobs' molecules, with the first as a reactant, for the reaction energy. */
  record React(List<String> entries) implements NotebookCommand {}

  /** Exchanges the reactants and products of the reaction on display. */
  record Reverse() implements NotebookCommand {}

  /** Computes the energy of complete hydrogenation of the molecule on the canvas. */
  record Hydrogenate(JobOptions options) implements NotebookCommand {}

  /** Starts the window's numbers again, and deletes nothing. */
  record ClearHistory() implements NotebookCommand {}

  /** An empty name brings back the first. */
  record Rename(String entry, String name) implements NotebookCommand {}

  /** Unless it is confirmed, it only asks. */
  record Delete(List<String> entries, boolean confirmed) implements NotebookCommand {}

  /** The answer "no" to that question. */
  record Keep() implements NotebookCommand {}

  /** Says why entries are not saved, or cannot be read. */
  record Explain() implements NotebookCommand {}

  /** Ends when every entry is on the disk, or fails. */
  record Save() implements NotebookCommand {}

  /** With no entries named, it takes those of this window. */
  record WriteReport(Path file, List<String> entries) implements NotebookCommand {}
}
