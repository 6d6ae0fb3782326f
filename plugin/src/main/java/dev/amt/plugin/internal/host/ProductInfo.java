package dev.amt.plugin.internal.host;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;

/** What the device and the mixer say about themselves. */
public final class ProductInfo {
  public static final String NAME = "AMT Transcriber";
  public static final String VENDOR = "The AMT Transcriber project";
  public static final String VERSION =
      Optional.ofNullable(ProductInfo.class.getModule().getDescriptor())
          .flatMap(ModuleDescriptor::rawVersion)
          .or(() -> Optional.ofNullable(ProductInfo.class.getPackage().getImplementationVersion()))
          .orElse("development");

  private ProductInfo() {}
}
