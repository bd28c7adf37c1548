"""LASLA's formats in fixed columns: cards, input decks, APN and BPN."""
