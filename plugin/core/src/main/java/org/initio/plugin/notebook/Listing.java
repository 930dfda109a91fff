package org.initio.plugin.notebook;

import java.util.List;

/**
 * What a notebook's folder held at one moment.
 *
 * @param entries the oldest first
 * @param unreadable a sentence for each entry that is damaged, or from a later release
 * @param bytes of the files of all entries, the unreadable ones too
 */
public record Listing(List<NotebookEntry> entries, List<String> unreadable, long bytes) {
  public static final Listing EMPTY = new Listing(List.of(), List.of(), 0);

  public Listing {
    entries = List.copyOf(entries);
    unreadable = List.copyOf(unreadable);
  }
}
