"""From topics to a plan: parse, resolve names, check dimensions, find cycles."""
