"""The columns that SongExample.java adds to an example."""
from examples import LEVEL, ONSET, PEDAL, ROW_BYTES

LABEL_BYTES = LEVEL - ONSET
# How far the labels of the accompaniment, the melody and the bass lie after those of one instrument.
MELODY = ROW_BYTES - ONSET
PARTS = (0, MELODY, MELODY + LABEL_BYTES)
UNTIMED = PEDAL
PITCH = ROW_BYTES + 2 * LABEL_BYTES
DRUMS = PITCH + 2
DRUM_COUNT = 5
DRUM_BYTES = 4
BEAT = DRUMS + DRUM_COUNT * DRUM_BYTES
HAS_BEATS = BEAT + 2
IS_BAND = HAS_BEATS + 1
RHYTHM = IS_BAND + 1
RHYTHM_PLANES, RHYTHM_BANDS = 6, 40
SONG_BYTES = RHYTHM + RHYTHM_PLANES * RHYTHM_BANDS
