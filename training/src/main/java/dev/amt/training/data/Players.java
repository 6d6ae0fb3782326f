package dev.amt.training.data;

import dev.amt.engine.InstrumentFamily;
import dev.amt.training.data.Piece.Part;
import dev.amt.training.music.Dice;
import dev.amt.training.music.Played;
import dev.amt.training.sound.Effects;
import dev.amt.training.sound.FontPart;
import dev.amt.training.sound.PlayedPart;
import dev.amt.training.sound.RecordedSinger;
import dev.amt.training.sound.SampleBank;
import dev.amt.training.sound.SampledGuitar;
import dev.amt.training.sound.SampledLine;
import dev.amt.training.sound.SampledPiano;
import dev.amt.training.sound.SimpleTones;
import dev.amt.training.sound.Singer;
import dev.amt.training.sound.Sounds;
import dev.amt.training.sound.StruckStrings;
import dev.amt.training.sound.SustainedTones;
import dev.amt.training.sound.VoiceRecording;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Decides what makes the sound of a part: recordings, a sound font, or one of our models. */
final class Players {
  private final Dice dice;
  private final FontQueue fonts;
  private final Sounds sounds;
  private final boolean onlyRecorded;
  private final double detune;
  private boolean playedRecordings;

  /** Makes the players of one piece, who may be held to recorded sounds wherever there are any. */
  Players(Dice dice, FontQueue fonts, Sounds sounds, boolean onlyRecorded) {
    this.dice = dice;
    this.fonts = fonts;
    this.sounds = sounds;
    this.onlyRecorded = onlyRecorded;
    detune = dice.chance(0.1) ? dice.between(-0.33, 0.33) : dice.normal(0.06);
  }

  /** Returns whether any part so far came from the folder of sounds. */
  boolean playedRecordings() {
    return playedRecordings;
  }

  Part piano(List<Played> notes) {
    return bank("piano", notes, 0.7)
        .map(bank -> model((d, n) -> SampledPiano.play(d, bank, n), notes, InstrumentFamily.KEYS))
        .orElseGet(
            () ->
                dice.chance(0.7)
                    ? font(dice.pick(Instrument.PIANOS), notes, false)
                    : model(
                        (d, n) -> StruckStrings.render(d, n, true), notes, InstrumentFamily.KEYS));
  }

  Part keys(Instrument instrument, List<Played> notes) {
    return bank(instrument.bankName(), notes, 0.5)
        .map(bank -> model((d, n) -> SampledPiano.play(d, bank, n), notes, instrument.family()))
        .orElseGet(() -> font(instrument, notes, false));
  }

  Part bars(List<Played> notes) {
    return part(SimpleTones.bars(dice.fork(), tuned(notes)), InstrumentFamily.KEYS);
  }

  Part plucked(Instrument instrument, List<Played> notes) {
    boolean bent = notes.stream().anyMatch(Played::isBent);
    return bank(instrument.bankName(), notes, 0.62)
        .map(bank -> part(SampledGuitar.play(dice.fork(), bank, tuned(notes)), instrument.family()))
        .orElseGet(
            () ->
                bent || dice.chance(0.65)
                    ? font(instrument, notes, bent)
                    : model(
                        (d, n) -> StruckStrings.render(d, n, false),
                        notes,
                        InstrumentFamily.PLUCKED));
  }

  /** A guitar with the noise of its player's hands; with a drive above 0, through an amplifier. */
  Part guitar(Instrument instrument, List<Played> notes, double drive) {
    Dice own = dice.fork();
    return plucked(instrument, notes)
        .through(
            audio -> {
              if (drive == 0 && own.chance(0.7)) {
                Effects.guitarBody(own, audio, notes);
              }
              if (drive < 10 && own.chance(0.6)) {
                Effects.handling(own, audio, notes, sounds.clips("handling"));
              }
              if (drive > 0) {
                Effects.amplify(own, audio, drive);
              }
              if (own.chance(drive > 0 ? 0.2 : 0.03)) {
                Effects.echo(own, audio);
              }
            });
  }

  Part sustained(Instrument instrument, List<Played> notes) {
    return bank(instrument.bankName(), notes, 0.6)
        .map(bank -> part(SampledLine.play(dice.fork(), bank, tuned(notes)), instrument.family()))
        .orElseGet(
            () ->
                dice.chance(0.6)
                    ? font(instrument, notes, true)
                    : model((d, n) -> SustainedTones.render(d, n, false), notes, null))
        .byEar();
  }

  /** Sings the line that suits the lowest key of the voice that it picks. */
  Part singer(IntFunction<List<Played>> lineFrom) {
    Optional<VoiceRecording> voice =
        onlyRecorded || dice.chance(0.72)
            ? sounds.voice(dice, !onlyRecorded && dice.chance(0.12) ? "singers" : "speakers")
            : Optional.empty();
    voice = voice.filter(VoiceRecording::canSing);
    playedRecordings |= voice.isPresent();
    PlayedPart sung =
        voice
            .map(
                v ->
                    RecordedSinger.sing(
                        dice.fork(), v, lineFrom.apply((int) v.pitch() + dice.whole(-8, -2))))
            .orElseGet(
                () ->
                    Singer.sing(
                        dice.fork(), lineFrom.apply(dice.pick(41, 45, 48, 53, 55, 57, 60, 62))));
    Dice own = dice.fork();
    Part part = part(sung, InstrumentFamily.VOICE).byEar();
    return dice.chance(0.06) ? part.through(audio -> Effects.echo(own, audio)) : part;
  }

  Part talker(List<Played> syllables) {
    Optional<VoiceRecording> voice =
        dice.chance(0.7) ? sounds.voice(dice, "speakers") : Optional.empty();
    float[] audio =
        voice
            .map(VoiceRecording::asSpoken)
            .orElseGet(() -> Singer.sing(dice.fork(), syllables).audio());
    return Part.unpitched(() -> audio);
  }

  Part drums(List<Played> hits) {
    return Part.unpitched(
        fonts.add(new FontPart(dice.fork(), dice.whole(0, 2), FontPart.DRUMS, hits, false)));
  }

  Part font(Instrument instrument, List<Played> notes, boolean line) {
    List<Played> heard =
        tuned(notes).stream()
            .map(
                note ->
                    note.until(Math.min(note.offset(), note.onset() + instrument.longestSeconds())))
            .toList();
    FontPart part =
        new FontPart(dice.fork(), dice.pick(0, 0, 1, 1, 2), instrument.program(), heard, line);
    return new Part(heard, instrument.family(), 0, fonts.add(part));
  }

  /** Plays notes with something that renders them just as they are written. */
  Part model(
      BiFunction<Dice, List<Played>, float[]> model,
      List<Played> notes,
      @Nullable InstrumentFamily family) {
    List<Played> tuned = tuned(notes);
    return part(new PlayedPart(model.apply(dice.fork(), tuned), tuned), family);
  }

  private static Part part(PlayedPart played, @Nullable InstrumentFamily family) {
    return new Part(played.notes(), family, 0, played::audio);
  }

  private Optional<SampleBank> bank(String kind, List<Played> notes, double chance) {
    Optional<SampleBank> bank =
        !kind.isEmpty() && (onlyRecorded || dice.chance(chance))
            ? sounds.instrument(dice, kind).filter(one -> one.reaches(notes))
            : Optional.empty();
    playedRecordings |= bank.isPresent();
    return bank;
  }

  private List<Played> tuned(List<Played> notes) {
    return notes.stream().map(note -> note.shifted(detune)).toList();
  }
}
