package dev.amt.plugin.internal.host;

import java.lang.StackWalker.StackFrame;
import java.util.List;

/**
 * Tells who is asking. Java Sound puts third-party providers ahead of its own and has no way to
 * decline being the default, so only the stack shows a search for a default from a choice by name.
 */
public final class Callers {
  private Callers() {}

  /**
   * Returns the methods of {@code system} that have led straight to the code of {@code callee}'s
   * package that asks this, innermost first; none if other code has called it.
   */
  public static List<String> methodsOf(Class<?> system, Class<?> callee) {
    String own = callee.getPackageName() + ".";
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .skip(1)
                    .dropWhile(frame -> frame.getClassName().startsWith(own))
                    .takeWhile(frame -> frame.getClassName().equals(system.getName()))
                    .map(StackFrame::getMethodName)
                    .toList());
  }

  /** Returns whether a method of {@code system} is anywhere on this thread's stack. */
  public static boolean include(Class<?> system) {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getClassName().equals(system.getName())));
  }
}
