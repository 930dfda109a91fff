package org.initio.editor.export;

import java.awt.Graphics2D;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.initio.editor.model.Outcome;
import org.initio.editor.panel.Section;
import org.initio.editor.panel.Ui;
import org.initio.editor.widgets.Widgets;

/** The links and menu items that take a picture of the canvas. */
public final class PictureControls {
  private PictureControls() {}

  /** For a page that draws on the molecule. */
  public static JComponent links(Ui ui) {
    return Widgets.row(
        Widgets.label("Picture:"),
        Widgets.link("White", "Save a PNG for print, on white", () -> save(ui, false)),
        Widgets.link(
            "Transparent", "Save a PNG for print, with no background", () -> save(ui, true)));
  }

  static void addToMenus(Ui ui) {
    JMenu pictures = new JMenu("Picture for a report");
    JMenuItem copy =
        pictures.add(Widgets.action("Copy a picture", ui.sends(new ReportPictures.CopyPicture())));
    pictures.add(Widgets.action("Save on white…", () -> save(ui, false)));
    pictures.add(Widgets.action("Save with a clear background…", () -> save(ui, true)));
    ui.menu().add(Section.FILES, pictures);
    ui.menu().addToPopup(Section.FILES, copy);
  }

  static void copyToClipboard(BufferedImage picture) {
    // The clipboard also offers JPEG, which cannot be made from an image with opacities.
    BufferedImage opaque =
        new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = opaque.createGraphics();
    graphics.drawImage(picture, 0, 0, null);
    graphics.dispose();
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new Copied(opaque), null);
  }

  private static void save(Ui ui, boolean clear) {
    String name = ui.outcome().map(Outcome::formula).orElse("molecule") + ".png";
    ui.askToSave("Save a picture", name, file -> new ReportPictures.SavePicture(file, clear));
  }

  private record Copied(BufferedImage image) implements Transferable {
    @Override
    public DataFlavor[] getTransferDataFlavors() {
      return new DataFlavor[] {DataFlavor.imageFlavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavour) {
      return DataFlavor.imageFlavor.equals(flavour);
    }

    @Override
    public Object getTransferData(DataFlavor flavour) throws UnsupportedFlavorException {
      if (!isDataFlavorSupported(flavour)) {
        throw new UnsupportedFlavorException(flavour);
      }
      return image;
    }
  }
}
