package dev.amt.engine.internal.dsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the Vector API would crawl, the plain kernels are chosen. Each JVM is a new one. */
class KernelChoiceTest {
  private static final String VECTORS = "--add-modules=jdk.incubator.vector ";

  public static void main(String[] args) {
    System.out.print(KernelChoice.fastest().getClass().getSimpleName());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        VECTORS + "-XX:-UseFMA",
        VECTORS + "-XX:TieredStopAtLevel=1",
        VECTORS + "-Xint",
        VECTORS + "-XX:MaxVectorSize=8",
        "--limit-modules=java.base"
      })
  void plainKernelsServe(String options) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options.split(" ", -1)));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), getClass().getName()));
    Process java =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    assertEquals("PlainKernels", new String(java.getInputStream().readAllBytes(), UTF_8));
  }
}
