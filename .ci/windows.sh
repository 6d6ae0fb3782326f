# shellcheck shell=bash disable=SC2154
# The part of check-platforms that runs under Wine.

install_windows_java() {
  command -v micromamba >/dev/null &&
    micromamba create -q -y -p "$kept/windows-java" --platform win-64 --override-channels -c conda-forge openjdk=17
}

# Puts Windows' native libraries in the place of this machine's, under the names that the manifest has.
swap_libraries() {
  local jar name
  for jar in "$1"/lib/*-linux-*.jar; do
    name=$(basename "${jar%-linux-*}")
    mvn -B -q --non-recursive dependency:copy "-DoutputDirectory=$work" \
      "-Dartifact=org.bytedeco:${name%%-*}:${name#*-}:jar:windows-x86_64" >"$work/maven.log" 2>&1 ||
      fail "no $name for Windows: $(cat "$work/maven.log")"
    mv "$work/$name-windows-x86_64.jar" "$jar"
  done
}

# Runs a Windows program in the folder of recordings. Wine's services would hold a pipe open.
run() {
  (cd "$work/music" && timeout 120 wine "$@") </dev/null >"$work/wine.log" 2>&1
}
succeeds() {
  run "$@" || fail "under Wine, $* printed: $(cat "$work/wine.log")"
}

# Outside the code page, the first name would match 那个.mp3 too, and the second holds quotes.
names=("歌曲" "Жук ＂a＂ b" "R&B (live)!" "-dash")

# Takes the launcher, as a line for cmd.
launcher_works() {
  rm -f "$work"/music/*.{csv,musicxml}
  printf '%s\r\n' "@$1 transcribe --format csv \"%FIRST%.mp3\" \"%SECOND%.wav\" \"R&B (live)!.wav\" *sh.wav" \
    >"$work/music/line.cmd"
  FIRST=${names[0]} SECOND=${names[1]} succeeds cmd /c line.cmd
  has_our_notes "$work/music/${names[0]}.csv" mp3
  for name in "${names[@]:1}"; do has_our_notes "$work/music/$name.csv" wav; done
  [ ! -e "$work/music/那个.csv" ] || fail "$1 transcribed a file that was not named"

  printf '%s\r\n' "@$1 score \"%FIRST%.csv\" --title \"%TITLE%\"" >"$work/music/line.cmd"
  FIRST=${names[0]} TITLE='曲 *? & (a) ! | b' succeeds cmd /c line.cmd
  grep -qF '<work-title>曲 *? &amp; (a) ! | b<' "$work/music/歌曲.musicxml" || fail "$1 changed a title"

  printf '%s\r\n' "@$1 transcribe *.ogg" >"$work/music/line.cmd"
  if run cmd /c line.cmd; then fail "$1 accepted a pattern that matches nothing"; fi
  grep -qF "no file matches '*.ogg'" "$work/wine.log" || fail "$1 printed: $(cat "$work/wine.log")"
}

windows() {
  local jdk=$kept/windows-java/Library/lib/jvm
  if ! { command -v wine >/dev/null &&
    { [ -f "$jdk/bin/java.exe" ] || install_windows_java; }; }; then
    echo "SKIPPED Windows: Wine, or Java for Windows (through micromamba), cannot be installed"
    return
  fi
  # No display and no sound card, and no entries in the user's menu.
  export WINEPREFIX=$work/wine WINEDEBUG=-all DISPLAY=
  export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe,winealsa.drv,winepulse.drv='
  # The server of this prefix alone.
  trap 'wineserver -k; wineserver -w' EXIT
  mkdir "$WINEPREFIX" "$work/music"
  wineserver -p
  succeeds wineboot --init &
  local booting=$!

  # A checkout that has been built, since Maven for Windows is not at hand.
  local checkout="$work/a (checkout)"
  local dist="$checkout/app/target/quick/dist/amt-0/amt-0" version=1.0 system=windows
  mkdir -p "${dist%/*}"
  cp -r "$work/my programs" "$dist"
  cp amt.cmd "$checkout"
  touch "$checkout/app/target/quick/dist/built"
  swap_libraries "$dist"
  cp "$work/take.mp3" "$work/music/${names[0]}.mp3"
  cp "$work/take.mp3" "$work/music/那个.mp3"
  for name in "${names[@]:1}"; do cp "$work/take.wav" "$work/music/$name.wav"; done
  wait "$booting"

  JAVA_HOME="Z:${jdk//\//\\}" launcher_works "\"Z:${checkout//\//\\}\\amt.cmd\""
  echo "Windows: both batch files take names in other scripts, and FFmpeg decodes"

  succeeds "$jdk/bin/java.exe" "-javaagent:Z:$dist/amt-plugin-all.jar" "Z:$root/.ci/Host.java" "Z:$work/take.wav"
  [ "$(tr -d '\r' <"$work/wine.log" | sort -n | xargs)" = "$expected" ] || fail "the host printed: $(cat "$work/wine.log")"
  echo "Windows: a host finds the drop-in jar's device, and hears the same notes"

  ln -s "$jdk" "$work/runtime"
  # shellcheck source=packaging/options.sh
  source packaging/options.sh
  ln -s "$root/packaging" "$work/music"
  succeeds "$jdk/bin/jpackage.exe" "${options[@]//$work/Z:$work}" --type app-image --dest "Z:$work"
  local image="$work/AMT Transcriber"
  grep -q UseG1GC "$image/app/AMT Transcriber.cfg" || fail "the studio lacks its collector"
  ! grep -q UseG1GC "$image/app/amt.cfg" || fail "amt.exe has the studio's collector"
  grep -q incubator.vector "$image/app/amt.cfg" || fail "amt.exe lacks the Vector API"
  launcher_works "\"Z:${image//\//\\}\\amt.exe\""
  echo "Windows: jpackage makes both launchers, and amt.exe takes the same names"

  # As the installer lays them out.
  local programs="$WINEPREFIX/drive_c/Program Files" built=$root/daw-plugin/target/windows
  make -s -C "$root/daw-plugin" windows "AMT=$work/my programs/bin/amt" >/dev/null
  mv "$image" "$programs"
  cp "$built/daw-plugin/amt-transcriber.clap" "$programs/Common Files"
  ffmpeg -v error -i "$work/take.wav" -ac 1 -ar 48000 -f f32le "$work/music/take"
  printf '%s\n' "new 1" "set latency best" "set channel left" "activate 48000 512" "render 0.1" "audio take" "render 4" |
    timeout 120 env -C "$work/music" wine "$built/host.exe" 'C:\Program Files\Common Files\amt-transcriber.clap' >"$work/wine.log" 2>&1 ||
    fail "the plugin's host printed: $(cat "$work/wine.log")"
  [ "$(awk '$1 == "midi" && $4 == 144 { print $5 } $1 == "fault"' "$work/wine.log" | sort -n | xargs)" = "$expected" ] ||
    fail "the plugin gave: $(cat "$work/wine.log")"
  echo "Windows: the plugin for DAWs finds the installed program, and hears the same notes"
}
