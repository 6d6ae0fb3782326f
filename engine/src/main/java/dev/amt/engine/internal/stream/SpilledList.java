package dev.amt.engine.internal.stream;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A list that only grows, and keeps all but a few pages of itself in a scratch file. Lists that one
 * thread fills may share a file. Any thread may read it.
 */
public final class SpilledList<T extends Serializable> extends AbstractList<T> {
  private static final int PAGE_ITEMS = 64;
  private static final int CACHED_PAGES = 8;

  private record Page(long position, int bytes) {}

  private final FileChannel file;
  private final Class<T> type;
  // This object's monitor guards all the rest.
  private final List<Page> pages = new ArrayList<>();
  private final List<T> tail = new ArrayList<>();
  private final Map<Page, Object[]> cache = new LinkedHashMap<>(2 * CACHED_PAGES, 1, true);

  /** Makes an empty list that appends to a file. */
  public SpilledList(FileChannel file, Class<T> type) {
    this.file = file;
    this.type = type;
  }

  @Override
  public synchronized boolean add(T item) {
    tail.add(item);
    if (tail.size() == PAGE_ITEMS) {
      pages.add(write(tail.toArray()));
      tail.clear();
    }
    return true;
  }

  @Override
  public synchronized T get(int index) {
    if (index / PAGE_ITEMS == pages.size()) {
      return tail.get(index % PAGE_ITEMS);
    }
    Object[] items = cache.computeIfAbsent(pages.get(index / PAGE_ITEMS), this::read);
    if (cache.size() > CACHED_PAGES) {
      cache.remove(cache.keySet().iterator().next());
    }
    return type.cast(items[index % PAGE_ITEMS]);
  }

  @Override
  public synchronized int size() {
    return pages.size() * PAGE_ITEMS + tail.size();
  }

  private Page write(Object[] items) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(items);
      out.flush();
      Page page = new Page(file.size(), bytes.size());
      ByteBuffer buffer = ByteBuffer.wrap(bytes.toByteArray());
      while (buffer.hasRemaining()) {
        file.write(buffer, page.position() + buffer.position());
      }
      return page;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot keep the analysis on disk: " + e.getMessage(), e);
    }
  }

  private Object[] read(Page page) {
    ByteBuffer buffer = ByteBuffer.allocate(page.bytes());
    try {
      while (buffer.hasRemaining()) {
        if (file.read(buffer, page.position() + buffer.position()) < 0) {
          throw new EOFException();
        }
      }
      return (Object[])
          new ObjectInputStream(new ByteArrayInputStream(buffer.array())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new UncheckedIOException("cannot read the analysis back from disk", new IOException(e));
    }
  }
}
