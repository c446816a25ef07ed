"""What the test runners share: reading a case, building it in a configuration, and judging it."""
