"""The score's network, and the music that it learns metre, rhythm, hands and note values from."""
