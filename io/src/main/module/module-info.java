/** Recordings in; files of notes and projects in and out. It is open for the binding of JSON. */
open module dev.amt.io {
  requires transitive dev.amt.engine;
  requires transitive dev.amt.score;
  requires transitive java.desktop;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.jr.ob;
  requires com.github.albfernandez.juniversalchardet;
  requires de.siegmar.fastcsv;
  requires org.bytedeco.ffmpeg;
  requires static org.jspecify;

  exports dev.amt.io;
  exports dev.amt.io.project;
}
