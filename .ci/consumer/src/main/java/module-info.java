/** Names every library module, so that a changed name breaks the build. */
module consumer {
  requires dev.amt.engine;
  requires dev.amt.io;
  requires dev.amt.plugin;
  requires dev.amt.score;
  requires dev.amt.studio;
  requires dev.amt.synth;
  requires java.desktop;
}
