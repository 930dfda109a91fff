package org.initio.editor.notebook;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.initio.engine.context.Context;
import org.initio.plugin.files.Resources;
import org.initio.plugin.files.TextFiles;
import org.initio.plugin.job.JobSettings;
import org.initio.plugin.job.Version;
import org.initio.plugin.notebook.EntryContents;
import org.initio.plugin.notebook.NotebookEntry;

/**
 * Entries as one HTML file that needs no other, and has no script. They are read one at a time, so
 * a long report takes no more memory than its largest entry.
 *
 * @param display from a job's settings to the conditions and scale factor that it is shown with
 */
record HtmlReport(
    List<NotebookEntry> entries,
    Function<NotebookEntry, EntryContents> reader,
    UnaryOperator<JobSettings> display) {

  /** If any entry cannot be read, no file is written. */
  void write(Path file, Context context) {
    TextFiles.write(
        file,
        out -> {
          String head = Resources.text(HtmlReport.class, "report-head.html");
          out.write(head.getBytes(StandardCharsets.UTF_8));
          out.write(opening().bytes());
          for (int place = 0; place < entries.size(); place++) {
            context.checkCancelled();
            out.write(section(place).bytes());
          }
          out.write("</body>\n</html>\n".getBytes(StandardCharsets.UTF_8));
        });
  }

  private Html opening() {
    Html html = new Html().element("h1", "Calculation report");
    String count = EntryText.count(entries.size());
    html.element("p class=\"aside\"", count + " from a notebook of Initio " + Version.current());
    if (entries.size() > 1) {
      html.within("ol", () -> IntStream.range(0, entries.size()).forEach(i -> link(html, i)));
    }
    return html;
  }

  private void link(Html html, int place) {
    NotebookEntry entry = entries.get(place);
    String detail = EntryText.detail(entry) + ": " + EntryText.energy(entry);
    html.within(
        "li",
        () ->
            html.element("a href=\"#entry-" + (place + 1) + "\"", entry.name())
                .element("span class=\"aside\"", detail));
  }

  private Html section(int place) {
    NotebookEntry entry = entries.get(place);
    EntryContents contents = reader.apply(entry);
    Html html = new Html();
    return html.within(
        "section id=\"entry-" + (place + 1) + "\"",
        () -> {
          html.element("h2", entry.name());
          html.element("p class=\"aside\"", EntryText.detail(entry) + ", " + EntryText.time(entry));
          ReportSection section = new ReportSection(html, display);
          if (contents instanceof EntryContents.OfJob it) {
            section.job(it.job(), it.settings());
          } else if (contents instanceof EntryContents.OfScan it) {
            section.scan(it.scan(), it.settings());
          } else if (contents instanceof EntryContents.OfReaction it) {
            section.reaction(entry.isReversed() ? it.reaction().reversed() : it.reaction());
          }
        });
  }
}
