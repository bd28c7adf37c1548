"""Documents made for people to read. Each reader makes a `Transcript`, read as a plain text."""
