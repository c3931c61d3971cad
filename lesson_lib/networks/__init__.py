"""Read, convert and measure real networks, and test them against random graph models."""
