package dev.amt.plugin.internal.host;

import java.util.Objects;

/** What the device and the mixer say about themselves. */
public final class ProductInfo {
  public static final String NAME = "AMT Transcriber";
  public static final String VENDOR = "The AMT Transcriber project";
  public static final String VERSION =
      Objects.requireNonNullElse(
          ProductInfo.class.getPackage().getImplementationVersion(), "development");

  private ProductInfo() {}
}
