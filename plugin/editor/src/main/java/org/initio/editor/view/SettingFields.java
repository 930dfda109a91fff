package org.initio.editor.view;

import java.io.File;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.initio.plugin.job.JobSettings;

/** Controls that set one of the window's settings, and follow it when a script sets it. */
final class SettingFields {
  /** An entry of a list, and the value that it stands for. */
  record Choice(String text, String value) {
    @Override
    public String toString() {
      return text;
    }
  }

  private SettingFields() {}

  static JTextField number(Workbench bench, String setting, String name, String tip) {
    JTextField field = text(bench, setting, name, tip, typed -> typed.replace(',', '.'));
    field.setColumns(5);
    return field;
  }

  /** Enter, or leaving the field, applies it. The automatic value is shown as no text. */
  static JTextField text(
      Workbench bench, String setting, String name, String tip, UnaryOperator<String> tidy) {
    JTextField field = Widgets.field(name, 8);
    field.setToolTipText(tip);
    Supplier<String> value =
        () -> bench.session().preferences().value(setting).replaceFirst("^auto$", "");
    Runnable apply =
        () -> {
          String typed = tidy.apply(field.getText().strip());
          if (!typed.equals(value.get())) {
            bench.calls().run("set", setting + "=" + (typed.isEmpty() ? "auto" : typed));
          }
        };
    field.addActionListener(event -> apply.run());
    field.addFocusListener(Listeners.onFocusChange(apply));
    bench
        .session()
        .observe(
            () -> {
              if (!field.hasFocus()) {
                field.setText(value.get());
              }
            });
    return field;
  }

  /** A value that is not among the choices, such as a file, joins them. */
  static JComboBox<Choice> list(
      Workbench bench, String setting, String name, List<Choice> choices) {
    JComboBox<Choice> box = new JComboBox<>(choices.toArray(Choice[]::new));
    box.setFont(Widgets.plainFont());
    box.setMaximumRowCount(18);
    box.setName(name);
    box.setPrototypeDisplayValue(new Choice(name, ""));
    if (box.getRenderer() instanceof JComponent renderer) {
      Widgets.withoutHtml(renderer);
    }
    Supplier<String> value = () -> bench.session().preferences().value(setting);
    bench
        .session()
        .observe(
            () -> {
              // Only a change of the setting may move the box, since the user's own pick may be on
              // its way.
              if (!value.get().equals(box.getClientProperty(setting))) {
                box.putClientProperty(setting, value.get());
                int place =
                    IntStream.range(0, box.getItemCount())
                        .filter(i -> box.getItemAt(i).value().equalsIgnoreCase(value.get()))
                        .findFirst()
                        .orElse(box.getItemCount());
                if (place == box.getItemCount()) {
                  box.addItem(new Choice(new File(value.get()).getName(), value.get()));
                }
                box.setSelectedIndex(place);
              }
            });
    box.addActionListener(
        event -> {
          String picked = box.getItemAt(box.getSelectedIndex()).value();
          if (!picked.equalsIgnoreCase(value.get())) {
            bench.calls().run("set", setting + "=" + picked);
          }
        });
    return box;
  }

  static JCheckBox flag(Workbench bench, String setting, String name, Predicate<JobSettings> isOn) {
    JCheckBox box =
        Widgets.checkBox(name, on -> bench.calls().run("set", setting + (on ? "=on" : "=off")));
    bench.session().observe(() -> box.setSelected(isOn.test(bench.session().settings())));
    return box;
  }
}
