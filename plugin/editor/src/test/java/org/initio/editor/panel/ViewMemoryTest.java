package org.initio.editor.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.initio.editor.widgets.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewMemoryTest {
  @TempDir Path home;

  @Test
  void theNextPanelHasTheChosenWidthAndAnotherWindowsThemeIsKept() {
    Path file = home.resolve(".jmol/view.properties");
    ResizablePanel first = new ResizablePanel(new ViewMemory(file));
    new ViewMemory(file).put("theme", "dark");

    first.chooseWidth(OptionalInt.of(900));

    assertThat(new ResizablePanel(new ViewMemory(file)).getPreferredSize().width).isEqualTo(900);
    assertThat(new ViewMemory(file).get("theme")).contains("dark");
  }

  @Test
  void aDamagedFileGivesTheUsualWidth() throws IOException {
    for (String text : new String[] {"panel-width=-4", "panel-width=99999999999", "a=\\uZZ"}) {
      ViewMemory memory = new ViewMemory(Files.writeString(home.resolve("view"), text));

      assertThat(new ResizablePanel(memory).getPreferredSize().width)
          .isEqualTo(Widgets.panelWidth());
    }
  }
}
