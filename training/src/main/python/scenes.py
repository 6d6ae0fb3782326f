"""What is being played, which each candidate of the note network has a vote on. The notes' labels tell it."""
import torch
from torch import Tensor
from torch.nn import functional

from examples import CROP, FAMILY, SOUNDING, Excerpt
from notes import FAMILIES, POLYPHONIC, SOLO, SONG, VOICE
from songs import DRUM_BYTES, DRUM_COUNT, DRUMS, HAS_BEATS, IS_BAND, MELODY, PARTS
from taps import KEYS

# Of the families, counted from 1, keys and plucked strings ring on, and so are never monophonic.
LAST_STRUCK = 2
# The share of its sounding frames in which a monophonic piece may seem to have two notes.
OVERLAP = 0.15
# A song is known for so many frames after its melody has sounded.
HEARD_FRAMES = 30
# Drums give a song away, so there is most to learn from one that has none.
DRUMLESS = 3


def scene_of(piece: Tensor, song: bool) -> tuple[int, Tensor]:
    """Returns a piece's scene, and for each frame whether that can be told there."""
    def plane(first: int) -> Tensor:
        return piece[:, first:first + KEYS]

    shifts = PARTS if song else PARTS[:1]
    counts = [(plane(shift + SOUNDING) > 128).sum(1) for shift in shifts]
    notes = torch.stack(counts).sum(0)
    if song and piece[:, DRUMS:DRUMS + DRUM_COUNT * DRUM_BYTES:DRUM_BYTES].any():
        return SONG, torch.ones(len(piece))
    if song and (piece[0, HAS_BEATS] or piece[0, IS_BAND] > 1) and counts[1].any() and (notes > counts[1]).any():
        lately = functional.max_pool1d(functional.pad(counts[1].float(), (HEARD_FRAMES, 0))[None], HEARD_FRAMES + 1, 1)
        # A tune on keys over chords may as well be a pianist's.
        return SONG, DRUMLESS * lately[0].clamp(max=1) * (plane(MELODY + FAMILY).max() != 1)
    family = max(int(plane(shift + FAMILY).max()) for shift in shifts)
    if not song and family > LAST_STRUCK and ((plane(FAMILY) > 0) & (plane(FAMILY) <= LAST_STRUCK)).any():
        return SONG, (plane(FAMILY) > LAST_STRUCK).any(1).float()
    if (notes > 1).sum() > OVERLAP * (notes > 0).sum() or 0 < family <= LAST_STRUCK:
        return POLYPHONIC, (notes > 0).float()
    # A synthetic tone has no family, and may be either.
    return VOICE if family == FAMILIES else SOLO, (notes > 0) * (1.0 if family else 0.3)


def labels_of(excerpt: Excerpt, picked: Tensor, song: bool) -> Tensor:
    """Returns the scene and the weight of each candidate. All of a frame's together weigh one."""
    frames = picked.nonzero()[:, 0]
    scene, known = scene_of(excerpt.piece, song)
    weights = excerpt.weights * known[excerpt.start:excerpt.start + CROP] / picked.sum(1)
    return torch.stack([torch.full((len(frames),), scene), weights[frames]])


def loss(outputs: Tensor, labels: Tensor) -> Tensor:
    return 0.5 * (functional.cross_entropy(outputs, labels[0].long(), reduction="none") @ labels[1])[None] / CROP
