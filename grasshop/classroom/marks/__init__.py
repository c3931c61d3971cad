"""From work to marks: the judge's, a person's, and what lateness takes off."""
