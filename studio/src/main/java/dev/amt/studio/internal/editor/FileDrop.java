package dev.amt.studio.internal.editor;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.TransferHandler;

/** Takes the first of the files that are dropped. */
public final class FileDrop extends TransferHandler {
  private final Consumer<Path> listener;

  public FileDrop(Consumer<Path> listener) {
    this.listener = listener;
  }

  @Override
  public boolean canImport(TransferSupport support) {
    if (support.isDrop()) {
      // After a move, the file manager would delete the user's recording.
      if ((support.getSourceDropActions() & COPY) == 0) {
        return false;
      }
      support.setDropAction(COPY);
    }
    return support.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
  }

  @Override
  public boolean importData(TransferSupport support) {
    try {
      if (canImport(support)
          && support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)
              instanceof List<?> files
          && !files.isEmpty()
          && files.get(0) instanceof File file) {
        listener.accept(file.toPath());
        return true;
      }
      return false;
    } catch (UnsupportedFlavorException | IOException e) {
      return false;
    }
  }
}
