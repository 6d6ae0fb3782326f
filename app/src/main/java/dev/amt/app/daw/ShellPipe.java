package dev.amt.app.daw;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The helper's end of the pipes to the plugin's shell. Numbers are in the machine's byte order, and
 * have 32 bits unless it says otherwise.
 *
 * <p>The helper greets with a fingerprint of the declarations. The shell then sends one request at
 * a time, and reads replies until one is {@link Reply#DONE}.
 *
 * <ul>
 *   <li>Request: the number of the session, the sizes in bytes of its state and of the blocks, the
 *       state, and the blocks. The state is given only when the number is new.
 *   <li>Block: position (64 bits), sample rate (a double), frames, stream, session, latency,
 *       rendering, the values of the parameters, padding to 8 bytes, and each channel's floats.
 *   <li>Reply: kind, stream, position (64 bits), index, value.
 * </ul>
 */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer is one that buffer() has allocated.
final class ShellPipe {
  /** Raised with any change of the messages. */
  static final int VERSION = 1;

  static final int CHANNELS = 2;

  /** The kinds of reply. */
  enum Reply {
    /** The request is answered. The value is the status. */
    DONE,
    /** It is being worked on. */
    ALIVE,
    /** The value holds a message's three bytes, for the sample at the position. */
    MIDI,
    /** The host should give the parameter with this index this value. */
    PARAMETER,
    /** The value is the choice of latency that is in force, whatever the host shows. */
    LATENCY,
    /** As many bytes of state follow as the value says. */
    STATE
  }

  /**
   * Some of the host's audio.
   *
   * @param position of its first frame, among all that the instance has had
   * @param stream a new number says that the shell has ended all notes, and forgotten the past
   * @param session the one that its values belong to
   * @param latency the frames that the host has been told of
   * @param rendering whether the host waits for the notes
   * @param planes the channels, one after the other
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Block(
      long position,
      double rate,
      int stream,
      int session,
      int latency,
      boolean rendering,
      int[] values,
      FloatBuffer planes) {
    int frames() {
      return planes.limit() / CHANNELS;
    }
  }

  /** All the audio that has come since the last request; none while the host does not run. */
  record Request(int session, String state, List<Block> blocks) {}

  private final DataInputStream in;
  private final OutputStream out;
  private final ByteBuffer reply = buffer(24);
  private ByteBuffer request = buffer(1 << 16);

  ShellPipe(InputStream in, OutputStream out) {
    this.in = new DataInputStream(new BufferedInputStream(in, 1 << 16));
    this.out = new BufferedOutputStream(out);
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
  }

  void greet(int fingerprint) throws IOException {
    out.write(buffer(Integer.BYTES).putInt(fingerprint).array());
    out.flush();
  }

  /**
   * Waits for a request, whose samples are good until the next.
   *
   * @throws EOFException when the host has gone
   */
  Request read() throws IOException {
    fill(3 * Integer.BYTES);
    int session = request.getInt();
    int stateSize = request.getInt();
    int blocksSize = request.getInt();
    String state = new String(in.readNBytes(stateSize), UTF_8);
    List<Block> blocks = new ArrayList<>();
    for (fill(blocksSize); request.hasRemaining(); ) {
      blocks.add(block());
    }
    return new Request(session, state, blocks);
  }

  private void fill(int size) throws IOException {
    request = size > request.capacity() ? buffer(size) : request.clear().limit(size);
    in.readFully(request.array(), 0, size);
  }

  private Block block() {
    long position = request.getLong();
    double rate = request.getDouble();
    int frames = request.getInt();
    int stream = request.getInt();
    int session = request.getInt();
    int latency = request.getInt();
    boolean rendering = request.getInt() != 0;
    int[] values = new int[HostParameter.ALL.size()];
    Arrays.setAll(values, i -> request.getInt());
    request.position((request.position() + 7) & -8);
    FloatBuffer planes = request.asFloatBuffer().limit(CHANNELS * frames);
    request.position(request.position() + planes.limit() * Float.BYTES);
    return new Block(position, rate, stream, session, latency, rendering, values, planes);
  }

  @SuppressWarnings("EnumOrdinal") // The shell's declarations are written from this order.
  void write(Reply kind, int stream, long position, int index, int value) throws IOException {
    reply.clear().putInt(kind.ordinal()).putInt(stream).putLong(position);
    out.write(reply.putInt(index).putInt(value).array());
    if (kind == Reply.DONE || kind == Reply.ALIVE) {
      out.flush();
    }
  }

  void writeState(String state) throws IOException {
    byte[] bytes = state.getBytes(UTF_8);
    write(Reply.STATE, 0, 0, 0, bytes.length);
    out.write(bytes);
  }
}
