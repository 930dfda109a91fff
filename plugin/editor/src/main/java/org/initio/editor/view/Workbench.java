package org.initio.editor.view;

import java.awt.Component;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import org.initio.editor.session.Layer;
import org.initio.editor.session.Outcome;
import org.initio.editor.session.Plots;
import org.initio.editor.session.ResultDisplay;
import org.initio.editor.session.ScriptCalls;
import org.initio.editor.session.Session;
import org.initio.editor.session.Spreadsheet;
import org.initio.editor.session.Tables;

/** What every view needs: the state to show, the calls that change it, and file names. */
record Workbench(Session session, ScriptCalls calls, FileDialogs files) {
  /** A command that makes one call. */
  Runnable call(String... words) {
    return () -> calls.run(words);
  }

  /** The result, unless a job is about to replace it. */
  Optional<Outcome> outcome() {
    return session.outcome().filter(outcome -> !session.isRunning());
  }

  /** Why a page that needs a result has none. */
  String withoutResult(String advice) {
    return session.isRunning() ? "Calculating…" : advice;
  }

  /** The links that copy a table and save it. */
  JComponent tableLinks(Supplier<Tables> table) {
    return Widgets.row(
        Widgets.link(
            "Copy",
            "Copy the table, to paste into a spreadsheet",
            () -> copy(Spreadsheet.tabbed(table.get().of(session)))),
        Widgets.link(
            "CSV",
            "Save the table",
            () ->
                files.save(
                    "Save the table",
                    table.get().name().toLowerCase(Locale.ROOT) + ".csv",
                    file -> calls.run("save-table", table.get().name(), file))));
  }

  /** The links that save a plot. */
  JComponent plotLinks(Plots plot) {
    return Widgets.row(
        Stream.of("PNG", "SVG")
            .map(
                kind ->
                    Widgets.link(
                        kind,
                        "Save the plot",
                        () ->
                            files.save(
                                "Save the plot",
                                (plot + "." + kind).toLowerCase(Locale.ROOT),
                                file -> calls.run("save-plot", plot.name(), file))))
            .toArray(Component[]::new));
  }

  /** A check box that switches an overlay, and follows it. */
  JCheckBox layerBox(Layer layer) {
    JCheckBox box =
        Widgets.checkBox(layer.title(), on -> calls.run(on ? "show" : "hide", layer.keyword()));
    follow(box, layer);
    return box;
  }

  void follow(AbstractButton toggle, Layer layer) {
    session.observe(
        () -> {
          boolean applies =
              session.outcome().map(outcome -> ResultDisplay.applies(layer, outcome)).orElse(true);
          toggle.setSelected(applies && session.display().shows(layer));
          toggle.setEnabled(applies);
        });
  }

  static void copy(String text) {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
  }
}
