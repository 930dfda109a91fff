package org.initio.editor.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.initio.editor.session.Status;
import org.junit.jupiter.api.Test;

class MessagesTest {
  @Test
  void warningsFoldIntoOneLineThatCountsThem() {
    Messages messages = Messages.of(new Status.Ready(), List.of("A.", "B.\nC.", "A."), List.of());

    assertThat(messages.line()).isEqualTo("2 warnings: A. B. C.");
    assertThat(messages.paragraphs())
        .containsExactly("Warning 1 of 2: A.", "Warning 2 of 2: B.\nC.");
  }

  @Test
  void whatThePageOrTheMessageSaysIsNotSaidAgain() {
    Status scan = new Status.Info("A.\n\nD.");

    assertThat(Messages.of(scan, List.of("A.", "B."), List.of("B.")).paragraphs())
        .containsExactly("A.\n\nD.");
    assertThat(Messages.of(new Status.Info("Stale."), List.of(), List.of("Stale.")).kind())
        .isEqualTo(Messages.Kind.NONE);
  }

  @Test
  void aMessageDoesNotHideThatThereAreWarnings() {
    Messages saved = Messages.of(new Status.Info("Saved."), List.of("A."), List.of());

    assertThat(saved.kind()).isEqualTo(Messages.Kind.WARNING);
    assertThat(saved.line()).startsWith("(1 warning) Saved.");
    assertThat(Messages.of(new Status.Failed("No."), List.of("A."), List.of("No.")).kind())
        .isEqualTo(Messages.Kind.FAILURE);
  }
}
