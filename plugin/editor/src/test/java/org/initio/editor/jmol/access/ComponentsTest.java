package org.initio.editor.jmol.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import org.junit.jupiter.api.Test;

class ComponentsTest {
  @Test
  void theItemsOfAMenuThatIsFilledLateAreReportedUntilTheWatchStops() {
    JMenuBar bar = new JMenuBar();
    JMenu file = bar.add(new JMenu("File"));
    List<String> found = new ArrayList<>();
    Runnable stop = Components.watchButtons(bar, button -> found.add(button.getText()));

    file.add("Open");
    JMenu export = new JMenu("Export");
    file.add(export);
    export.add("Image");
    stop.run();
    file.add("Exit");
    export.add("State");

    assertThat(found).containsExactly("File", "Open", "Export", "Image");
  }
}
