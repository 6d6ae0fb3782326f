package dev.amt.plugin.internal.output;

/**
 * What receivers get besides notes.
 *
 * @param timeStamps whether messages are stamped, or else carry -1
 * @param programChanges whether the instrument that is heard sets the program
 * @param startsWithAudio whether time 0 is the first sample of audio, or else the opening
 */
public record DeliveryOptions(
    boolean timeStamps, boolean programChanges, boolean startsWithAudio) {}
