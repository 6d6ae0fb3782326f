# shellcheck shell=bash disable=SC2154
# Sets the array "options" for jpackage. It reads $system, $dist, $version and the scratch folder
# $work, which holds the runtime. The launcher that jpackage makes opens the studio.

# It does not read the jar's manifest, which has the first two.
read -ra command_line <<<"--add-exports=java.desktop/com.sun.media.sound=ALL-UNNAMED \
  --enable-native-access=ALL-UNNAMED $(grep -v '^#' "$dist/bin/java.options" | tr '\n' ' ')"
read -ra studio <<<"$(grep -v '^#' "$dist/bin/studio.options" | tr '\n' ' ')"

options=(
  --input "$dist" --runtime-image "$work/runtime" --main-jar lib/amt.jar --arguments studio
  --app-version "$version" --vendor "The AMT Transcriber project"
  --description "Turns recordings and live playing into MIDI and sheet music"
)
for option in "${command_line[@]}" "${studio[@]}"; do
  options+=(--java-options "$option")
done

if [ "$system" = windows ]; then
  # The command line is a second launcher, whose options replace the first one's.
  { cat packaging/windows/amt.properties && echo "java-options=${command_line[*]}"; } >"$work/amt.properties"
  options+=(--name "AMT Transcriber" --icon packaging/windows/amt.ico --add-launcher "amt=$work/amt.properties")
fi
