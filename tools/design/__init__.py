"""Chooses piles, caps and bars for a whole building. It only searches: the rules judge every candidate."""
