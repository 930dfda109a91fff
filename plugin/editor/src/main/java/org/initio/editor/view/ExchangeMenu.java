package org.initio.editor.view;

import java.awt.event.KeyEvent;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.initio.plugin.export.ExportFormat;

/** The menu items that save, open and export results. */
final class ExchangeMenu {
  private ExchangeMenu() {}

  static void addTo(JMenu menu, Workbench bench) {
    menu.add(
        QuantumMenu.action(
            "Open a saved result…",
            KeyEvent.VK_D,
            () ->
                bench
                    .files()
                    .open("Open a saved result", file -> bench.calls().run("open", file))));
    JMenuItem save =
        menu.add(
            QuantumMenu.action(
                "Save the result…", KeyEvent.VK_T, () -> save(bench, ExportFormat.JSON)));
    JMenu export = new JMenu("Export");

    Map<ExportFormat, JMenuItem> items = new EnumMap<>(ExportFormat.class);
    Stream.of(ExportFormat.values())
        .filter(format -> format != ExportFormat.JSON)
        .forEach(
            format ->
                items.put(
                    format,
                    export.add(Widgets.action(format.label() + "…", () -> save(bench, format)))));
    export.addItemListener(
        opened ->
            bench
                .outcome()
                .ifPresent(
                    outcome ->
                        items.forEach(
                            (format, item) -> {
                              Optional<String> obstacle = format.obstacle(outcome.job());
                              item.setEnabled(obstacle.isEmpty());
                              item.setToolTipText(obstacle.orElse(null));
                            })));
    menu.add(export);
    JMenuItem methods =
        menu.add(
            QuantumMenu.action(
                "Copy the methods paragraph",
                KeyEvent.VK_M,
                () -> bench.calls().copyMethods(Workbench::copy)));
    bench
        .session()
        .observe(
            () ->
                Stream.of(save, export, methods)
                    .forEach(item -> item.setEnabled(bench.outcome().isPresent())));
  }

  private static void save(Workbench bench, ExportFormat format) {
    bench
        .outcome()
        .ifPresent(
            outcome ->
                bench
                    .files()
                    .save(
                        format.label(),
                        outcome.formula() + "." + format.ending(),
                        file -> bench.calls().run("save", file, format.name())));
  }
}
