"""Work out each student's points from the judge's verdicts, a person's marks and lateness."""
